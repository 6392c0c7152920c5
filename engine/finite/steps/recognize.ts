import type { Flat } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import { powerWord } from '../../words/word.ts';
import { type Pool, type Sampler, startSampling } from '../residues/pool.ts';
import type { Element } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import { findAlternatingForm, multiplierOn } from './alternating-form.ts';
import type { ClassicalStep } from './classical-step.ts';
import { recognizeSpecialLinear } from './special-linear-roots.ts';
import { recognizeSymplectic } from './symplectic-roots.ts';

/** From this dimension on, a sift takes so many products that it pays to spare those at the other primes. */
const LARGE_DIMENSION = 8;
const POWERS_TRIED = 5;

/**
 * Random elements of a normal subgroup that is 1 at the other primes, and not scalar in the action. Such a subgroup holds
 * SL(d,p) or Sp(d,p) if the group does. Null when no power of the pool's elements gives one.
 */
function samplerAtPrime({ space, elements, context }: Pool, action: LinearAction): Sampler | null {
  const component = space.components[space.positionOf(action.matrices.ring.modulus)];
  const exponent = space.exponentAwayFrom(component);
  for (const { parts, word } of elements.slice(0, POWERS_TRIED)) {
    context.checkpoint();
    const part = powerBy(component.matrices, parts[component.position], exponent);
    const power = space.embed(component, part, powerWord(word, exponent));
    if (action.matrices.isScalar(action.act(power))) continue;
    const conjugates = elements.map((g) => space.conjugate(power, g));
    return startSampling(space, conjugates, context.random);
  }
  return null;
}

/**
 * Constructive recognition: the step for a subgroup that acts as Sp(d,p) if the group keeps an alternating form up to
 * scalars, and otherwise as SL(d,p). A result is a proof. Null means that there is very likely no such subgroup.
 */
export function recognizeClassical(
  pool: Pool,
  action: LinearAction,
  form: Flat | null = findAlternatingForm(pool, action),
): ClassicalStep | null {
  const { space, context } = pool;
  const isLarge = action.matrices.n >= LARGE_DIMENSION && space.components.length > 1;
  const sample = (isLarge && samplerAtPrime(pool, action)) || pool.sampler();
  if (!form) return recognizeSpecialLinear({ space, action, sample, context });
  const { isInKernel } = multiplierOn(action, form);
  const areIsometries = pool.elements.every((x) => isInKernel(action.act(x)));
  const commutator = (): Element => space.commutator(sample(), sample());
  return recognizeSymplectic({ space, action, sample: areIsometries ? sample : commutator, context }, form);
}
