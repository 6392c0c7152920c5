import { Random } from '../computation/random.ts';
import type { Search } from '../computation/search.ts';
import {
  asTransvection,
  dualTransvection,
  fixesCentre,
  sameCentre,
  type Transvection,
} from '../density/transvection.ts';
import { dot, sameVector } from '../linear/integer-matrix.ts';
import { Span } from '../linear/span.ts';
import { gcd } from '../numbers/integers.ts';
import {
  commutator,
  conjugated,
  dual,
  type ExactElement,
  raised,
  times,
  withInverses,
} from '../words/exact-element.ts';
import { keyOf } from '../words/walk.ts';

/** Independent transvections with one centre. With `shared: 'axis'` they are held as they act on linear forms. */
export interface Pencil {
  readonly shared: 'centre' | 'axis';
  readonly members: readonly Transvection[];
}

/** Each newcomer is compared with every transvection kept, so not all can be kept. */
const MOST_KEPT = 1500;

const commutatorOf = (a: Transvection, b: Transvection): Transvection =>
  asTransvection(commutator(a.element, b.element)) as Transvection;

/** Gathers transvections of H, and notices when two or more of them make a pencil. */
export class Collection {
  readonly kept: Transvection[] = [];
  private readonly seen = new Set<number>();

  /** Says whether the transvection's centre and axis were new. */
  add(transvection: Transvection): boolean {
    const key = keyOf([transvection.centre, transvection.axis]);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    if (this.kept.length < MOST_KEPT) this.kept.push(transvection);
    return true;
  }

  /** The largest pencil of kept transvections through this one. */
  pencilThrough(first: Transvection): Pencil | null {
    const pencils = [
      independent(
        'centre',
        first,
        this.kept.filter((t) => sameCentre(t, first)),
      ),
      independent(
        'axis',
        dualTransvection(first),
        this.kept.filter((t) => sameVector(t.axis, first.axis)).map(dualTransvection),
      ),
    ];
    const best = pencils[pencils[1].members.length > pencils[0].members.length ? 1 : 0];
    return best.members.length > 1 ? best : this.pencilByCommutator(first);
  }

  /** If b fixes the centre of a, but a moves the centre of b, then [a, b] has the centre of a and the axis of b. */
  private pencilByCommutator(first: Transvection): Pencil | null {
    const other = this.kept.find((t) => fixesCentre(t, first) !== fixesCentre(first, t));
    if (!other) return null;
    const [a, b] = fixesCentre(other, first) ? [first, other] : [other, first];
    return { shared: 'centre', members: [a, commutatorOf(a, b)] };
  }
}

function independent(shared: Pencil['shared'], first: Transvection, others: Transvection[]): Pencil {
  const axes = new Span();
  return { shared, members: [first, ...others].filter(({ axis }) => axes.add(axis)) };
}

/** The product of powers of a and b, which share a centre, that fixes the centre of the target. */
function combinationFixing(a: Transvection, b: Transvection, target: Transvection): Transvection {
  const [x, y] = [a, b].map(({ axis, strength }) => strength * dot(axis, target.centre));
  if (x === 0n) return a;
  const common = gcd(x, y);
  return asTransvection(times(raised(a.element, y / common), raised(b.element, -x / common))) as Transvection;
}

/**
 * Enlarges a pencil of two or more to n − 1. Every conjugate of the pencil holds a transvection that fixes our
 * centre, and a commutator brings its axis to our centre. In a Zariski dense group those axes span all that can occur.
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
  for (let attempt = 0; members.length < n - 1; attempt++) {
    let h = random.pick(moves);
    for (let length = 1; length < attempt / 4; length++) {
      h = times(random.pick(moves), h);
      yield;
    }
    const [c, d] = [a, b].map(({ element }) => asTransvection(conjugated(element, h)) as Transvection);
    const fixing = combinationFixing(c, d, a);
    const moving = members.find((t) => !fixesCentre(t, fixing));
    if (sameCentre(fixing, a)) members.push(...[c, d].filter(({ axis }) => axes.add(axis)));
    else if (moving && axes.add(fixing.axis)) members.push(commutatorOf(moving, fixing));
    yield;
  }
  return { shared, members };
}
