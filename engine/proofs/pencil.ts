import { Random } from '../computation/random.ts';
import type { Search } from '../computation/search.ts';
import { asTransvection, fixesCentre, type Transvection } from '../density/transvection.ts';
import { dot, sameVector } from '../linear/integer-matrix.ts';
import { productSteps } from '../linear/size.ts';
import { Span } from '../linear/span.ts';
import { gcd } from '../numbers/integers.ts';
import {
  commutator,
  conjugated,
  dual,
  type ExactElement,
  identityElement,
  multiplied,
  raised,
  withInverses,
} from '../words/exact-element.ts';
import { fingerprint } from '../words/walk.ts';

/** Independent transvections that share their centre or their axis. For an axis, `members` holds their duals. */
export interface Pencil {
  readonly shared: 'centre' | 'axis';
  readonly members: readonly Transvection[];
}

/** Each newcomer is compared with every transvection kept, so not all can be kept. */
const MOST_KEPT = 1500;

/** For an element that is known to be a transvection. */
const transvectionOf = (element: ExactElement): Transvection => asTransvection(element) as Transvection;

/** Gathers transvections of H, and notices when two or more of them make a pencil. */
export class TransvectionPool {
  readonly kept: Transvection[] = [];
  private readonly seen = new Set<number>();

  /** Says whether the transvection's centre and axis were new. */
  add(transvection: Transvection): boolean {
    const key = fingerprint([transvection.centre, transvection.axis]);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    if (this.kept.length < MOST_KEPT) this.kept.push(transvection);
    return true;
  }

  /** The largest pencil of kept transvections that has this one, or else one that a commutator gives. */
  *pencilThrough(first: Transvection): Search<Pencil | null> {
    yield this.kept.length * productSteps([first.centre, first.axis]);
    const [byCentre, byAxis] = (['centre', 'axis'] as const).map((shared): Pencil => {
      const sharing = [first, ...this.kept.filter((t) => sameVector(t[shared], first[shared]))];
      const span = new Span();
      const members = sharing.filter((t) => span.add(shared === 'axis' ? t.centre : t.axis));
      return { shared, members: shared === 'axis' ? members.map((t) => transvectionOf(dual(t.element))) : members };
    });
    const best = byAxis.members.length > byCentre.members.length ? byAxis : byCentre;
    if (best.members.length > 1) return best;
    // If b fixes the centre of a, but a moves the centre of b, then [a, b] has the centre of a and the axis of b.
    const other = this.kept.find((t) => fixesCentre(t, first) !== fixesCentre(first, t));
    if (!other) return null;
    const [a, b] = fixesCentre(other, first) ? [first, other] : [other, first];
    return { shared: 'centre', members: [a, transvectionOf(commutator(a.element, b.element))] };
  }
}

/** The product of powers of a and b, which share a centre, that fixes the centre of the target. */
function combinationFixing(a: Transvection, b: Transvection, target: Transvection): Transvection {
  const [x, y] = [a, b].map(({ axis, strength }) => strength * dot(axis, target.centre));
  if (x === 0n) return a;
  const common = gcd(x, y);
  return transvectionOf(multiplied(raised(a.element, y / common), raised(b.element, -x / common)));
}

/**
 * Enlarges a pencil of two or more, with centre v, to n − 1. Any conjugate of the pencil holds a transvection t that
 * fixes v, and the commutator of a member with t has centre v and the axis of t. In a Zariski dense group these axes
 * span all the forms that vanish at v.
 */
export function* completePencil(pencil: Pencil, generators: readonly ExactElement[]): Search<Pencil> {
  const { shared } = pencil;
  const members = [...pencil.members];
  const [a, b] = members;
  const n = a.centre.length;
  const axes = new Span();
  for (const { axis } of members) axes.add(axis);
  const moves = withInverses(shared === 'axis' ? generators.map(dual) : generators);
  const random = new Random(0);
  // Each conjugator extends the last one that gave a new axis, by a random word that grows with every failure.
  let last = identityElement(n);
  for (let failures = 0; members.length < n - 1; failures++) {
    const before = members.length;
    let h = last;
    for (let length = 0; length <= failures / 4; length++) {
      h = multiplied(random.pick(moves), h);
      yield 2 * productSteps(h.matrix);
    }
    const [c, d] = [a, b].map(({ element }) => transvectionOf(conjugated(element, h)));
    const fixing = combinationFixing(c, d, a);
    const moving = members.find((t) => !fixesCentre(t, fixing));
    if (sameVector(fixing.centre, a.centre)) members.push(...[c, d].filter(({ axis }) => axes.add(axis)));
    else if (moving && axes.add(fixing.axis)) members.push(transvectionOf(commutator(moving.element, fixing.element)));
    if (members.length > before) [last, failures] = [h, 0];
    yield 16 * productSteps(fixing.element.matrix);
  }
  return { shared, members };
}
