import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { commutatorImage } from '../../congruence/commutator.ts';
import { matrixOrder } from '../../congruence/matrix-order.ts';
import { quotientInvariants } from '../../finite/chain/abelian-quotient.ts';
import { commutatorOfImages } from '../../finite/chain/commutator.ts';
import type { FiniteGroup } from '../../finite/chain/finite-group.ts';
import { fullPreimage, withFewGenerators } from '../../finite/stabilizers/subgroups.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { conjugateMatrix, identity, multiply, trace } from '../../linear/integer-matrix.ts';
import type { SparseVector } from '../../linear/smith.ts';
import { addSparse, smithInvariants } from '../../linear/smith.ts';
import { FoldedGroup } from '../../modular/folded-group.ts';
import { abelianInvariants, freeProductOf } from '../../modular/free-product.ts';
import type { Signature } from '../../modular/signature.ts';
import { freeRankOf, signatureOf } from '../../modular/signature.ts';
import { fromRows, isCentral, MINUS_ONE, toRows } from '../../modular/sl2.ts';
import { abs } from '../../numbers/integers.ts';
import type { GroupLaw } from '../../words/group-law.ts';
import type { Program } from '../../words/program.ts';
import { evaluateProgram } from '../../words/program.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { isModular } from '../kinds/modular.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import { halvesOf, isSigned, specialPart } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { finiteOf } from '../kinds/subgroup.ts';
import { asSl2 } from './by-graphs.ts';

/** The relations of a subgroup of GL(2,Z) are found for at most this many generators. */
const MOST_GENERATORS = 3000;

function ofModular(group: Subgroup & ModularSubgroup, context: Context): bigint[] {
  if (group.index(context) === null) {
    const folded = new FoldedGroup(asSl2(group, context), context);
    return abelianInvariants(freeProductOf(folded), folded.hasMinusOne);
  }
  const known = group.modulus === null ? {} : group.analyze(context);
  const signature = 'cuspCount' in known ? (known as Signature) : signatureOf(group.finiteGraph('signature', context));
  return abelianInvariants(
    { ...signature, freeRank: freeRankOf(signature) },
    group.members(context).contains(MINUS_ONE),
  );
}

const SPARSE_LAW: GroupLaw<SparseVector> = {
  identity: new Map(),
  multiply: (u, v) => addSparse(u, 1n, v),
  invert: (u) => addSparse(new Map(), -1n, u),
};

/**
 * H = ⟨K, r⟩ in GL(2,Z) has the relations of K's independent generators, and those that say what r² and each r⁻¹·k·r
 * are in K. In K, a generator of finite order has a power ±1.
 */
function ofReversing(special: Subgroup & ModularSubgroup, r: IntMatrix, context: Context): bigint[] {
  const { generators, complete } = special.independentPage({ offset: 0, limit: MOST_GENERATORS }, context);
  const units = [...generators, r].map((_, i): SparseVector => new Map([[i, 1n]]));
  const torsion = generators.flatMap((k, i) => (abs(trace(k)) < 2n || isCentral(fromRows(k)) ? [{ k, i }] : []));
  // Each equation says that a power of one generator has the exponent sums of a member of K.
  const equations = [
    { i: generators.length, power: 2n, member: multiply(r, r) },
    ...generators.map((k, i) => ({ i, power: 1n, member: conjugateMatrix(k, r) })),
    ...torsion.flatMap(({ k, i }) => {
      const order = matrixOrder(k, context) as bigint;
      const half = order % 2n === 0n ? [{ i, power: order / 2n, member: toRows(MINUS_ONE) }] : [];
      return [{ i, power: order, member: identity(2) }, ...half];
    }),
  ];
  const members = equations.map(({ member }) => member);
  const spelled = (): Program[] | undefined =>
    special.index(context) === null
      ? new ModularByGraph({ matrices: generators, graph: null }).spell(members, context).words
      : special.spellIndependently(members, context)?.words;
  const words = complete && spelled();
  if (!words)
    throw new Undecided(`The group needs over ${MOST_GENERATORS} generators, past the limit for its relations.`);
  const relations = equations.map(({ i, power }, j) =>
    addSparse(evaluateProgram(words[j].lines, units.slice(0, -1), SPARSE_LAW), -power, units[i]),
  );
  return smithInvariants(units.length, relations, context);
}

/** H and [H,H], modulo a number m with Γ(m) ≤ [H,H]. Precondition: n ≥ 3, or the ambient group is finite. */
function withDerivedImage(group: Subgroup, context: Context): [FiniteGroup, FiniteGroup] {
  const congruence = specialPart(group, context).congruence(context);
  if (isSigned(group)) {
    const squared = congruence.levelFactors.map(({ prime, exponent }) => ({ prime, exponent: 2 * exponent }));
    const image = withFewGenerators(group.residues([squared], context).image, context);
    return [image, commutatorOfImages(image, image, context)];
  }
  const derived = commutatorImage(congruence, congruence, context);
  return [fullPreimage(derived.space, derived.scheme, [congruence.reduced.image], context), derived];
}

/** The invariants of H/[H,H]: those above 1, each dividing the next, and then a 0 for each factor Z. */
export function abelianization(group: Subgroup, context: Context): bigint[] {
  const whole = finiteOf(group, context)?.image;
  if (whole) return quotientInvariants(whole, commutatorOfImages(whole, whole, context), context);
  const { special, reverser } = halvesOf(group, context);
  if (isModular(special)) return reverser ? ofReversing(special, reverser, context) : ofModular(special, context);
  const [image, derived] = withDerivedImage(reverser ? group : special, context);
  context.stage('finding the abelian invariants');
  return quotientInvariants(image, derived, context);
}
