import type { Context } from '../../computation/context.ts';
import { establish, provedBy, relyOn } from '../../computation/fact.ts';
import { ensure } from '../../computation/failures.ts';
import { smallConjugator } from '../../congruence/small-conjugator.ts';
import { conjugatesImage, conjugatorsOfImages, withUnitDeterminants } from '../../finite/search/conjugator.ts';
import type { Distinction } from '../../finite/stabilizers/alignment.ts';
import { Mismatch } from '../../finite/stabilizers/alignment.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { identity } from '../../linear/integer-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import { isDense } from '../kinds/is-dense.ts';
import { halvesOf, isSigned, leastImage, specialPart } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { withGraphs } from './by-graphs.ts';
import { finiteConjugator } from './finite-conjugacy.ts';
import { modularConjugator, modularDifference } from './modular-conjugacy.ts';

export interface Conjugacy {
  isConjugate: boolean;
  /** g⁻¹·group·g = other. */
  conjugator?: IntMatrix;
  /** For a "no": what differs. With `residues` or `cosets`, only the search tells the groups apart. */
  reason?:
    | 'determinants'
    | 'density'
    | 'index'
    | 'order'
    | 'lattices'
    | ReturnType<typeof modularDifference>
    | Distinction;
  /** For a "no" that shows at one prime of the level. */
  prime?: bigint;
}

const no = (reason: Conjugacy['reason'], prime?: bigint): Conjugacy => ({ isConjugate: false, reason, prime });

/** Γ(level) is normal, so conjugate groups have one level, and are conjugate exactly when their images are. */
function conjugacyByLevel(a: Subgroup, b: Subgroup, context: Context): Conjugacy {
  const first = specialPart(a, context).congruence(context);
  const second = specialPart(b, context).congruence(context, 'The other group');
  if (first.index !== second.index) return no('index');
  if (first.level !== second.level) return no('level');
  const [from, to] = [a, b].map((group) => leastImage(group, context));
  if (from.includes(to) && to.includes(from)) return { isConjugate: true, conjugator: identity(first.n) };
  try {
    const all = conjugatorsOfImages(from, to, context);
    const conjugator = smallConjugator(a.ambient, isSigned(a) ? withUnitDeterminants(all, context) : all, context);
    const isRight =
      !a.ambient.fault(rationalMatrix(conjugator)) && conjugatesImage(from, to, from.space.fromInteger(conjugator));
    ensure(isRight, 'the conjugator takes one group to the other');
    return { isConjugate: true, conjugator };
  } catch (error) {
    if (error instanceof Mismatch) return no(error.distinction, error.prime);
    throw error;
  }
}

function decide(a: Subgroup, b: Subgroup, context: Context): Conjugacy {
  const halves = [a, b].map((group) => halvesOf(group, context));
  if (!halves[0].reverser !== !halves[1].reverser) return no('determinants');
  const ofFinite = a.ambient.n > 2 && finiteConjugator(a, b, context);
  if (ofFinite) return typeof ofFinite === 'string' ? no(ofFinite) : { isConjugate: true, conjugator: ofFinite };
  const specials = halves.map(({ special }) => special);
  const modular = withGraphs(specials, context);
  if (!modular)
    return isDense(specials[0], context) === isDense(specials[1], context)
      ? conjugacyByLevel(a, b, context)
      : no('density');
  if (modular[0].index(context) !== modular[1].index(context)) return no('index');
  const [first, second] = modular.map((special, i) => ({ special, reverser: halves[i].reverser }));
  const conjugator = modularConjugator(first, second, isSigned(a), context);
  return conjugator ? { isConjugate: true, conjugator } : no(modularDifference(modular, context));
}

/** Are the groups conjugate in their ambient group? */
export function conjugacy(a: Subgroup, b: Subgroup, context: Context): Conjugacy {
  const { value, evidence } = establish(context, (own) => decide(a, b, own));
  if (!value.isConjugate) return relyOn({ value, evidence }, context);
  // A conjugator is checked by memberships, so how it was found is of no account. A closure's level still is.
  const fact = { value, evidence: new Set([...evidence].filter((ground) => ground !== 'sampled stabilizer')) };
  return relyOn(a.modulus === null || b.modulus === null ? fact : provedBy('word', fact), context);
}
