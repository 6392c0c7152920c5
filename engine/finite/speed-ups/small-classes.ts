// A group that is too large to list often has small conjugacy classes, such as the 3-cycles of Aₙ or the reflections of
// a Weyl group. Its normalizer permutes those of one size and the same invariants, and powers of random elements find them all.

import type { Context } from '../../computation/context.ts';
import { Echelon } from '../../linear/echelon.ts';
import type { SquareMatrices } from '../../linear/residue-matrix.ts';
import { isZero } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { factorPartly } from '../../numbers/factor.ts';
import { powerBy } from '../../words/group-law.ts';
import { Orbit } from '../../words/orbit.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { residueKey } from '../residues/residue-space.ts';
import { matricesOf } from '../stabilizers/subgroups.ts';
import { byConjugation } from '../stabilizers/subspace-stabilizer.ts';
import { envelope, isCommutative, traceOf } from './algebra.ts';
import { randomPrimary } from './perfect-parts.ts';
import { classInvariants } from './set-stabilizer.ts';

const FACTORING_EFFORT = 2 ** 12;
/** So many random elements are searched for small classes. */
const PILOT_DRAWS = 24;
/** The size of a class is judged from the repeats among so many random conjugates. */
const PILOT_CONJUGATES = 96;
const MOST_MEMBERS = 4000;
const MOST_DRAWS = 6000;
/** A class and its image under a conjugation are met equally often. So one is missed with chance 2^-40 at most. */
const ENOUGH_MEETINGS = 40;

/** The elements of a group that have given invariants, and whose orders are powers of a prime. */
interface Kind {
  readonly part: PrimePower;
  readonly classInvariants: string;
  readonly example: Flat;
}

/** The powers y, yʳ, … of a random r-element y, as far as they are not scalar. */
function randomPowers(group: FiniteGroup, part: PrimePower, context: Context): Flat[] {
  const [{ matrices }] = group.space.components;
  const powers: Flat[] = [];
  context.checkpoint();
  let [y] = randomPrimary(group, part, context).parts;
  for (; powers.length < part.exponent && !matrices.isScalar(y); y = powerBy(matrices, y, part.prime)) powers.push(y);
  return powers;
}

/** The kinds that a few random elements show and whose classes look small, the smallest first. */
function promisingKinds(group: FiniteGroup, context: Context): Kind[] {
  const [{ matrices }] = group.space.components;
  const kinds = new Map<string, Kind>();
  for (const part of factorPartly(group.order, FACTORING_EFFORT, context).powers) {
    for (const example of Array.from({ length: PILOT_DRAWS }, () => randomPowers(group, part, context)).flat()) {
      const key = classInvariants(matrices, example);
      kinds.set(key, { part, classInvariants: key, example });
    }
  }
  const movers = Array.from({ length: PILOT_CONJUGATES }, () =>
    byConjugation(matrices, group.randomElement(context.random).parts[0]),
  );
  const countConjugates = (a: Flat): number => {
    context.checkpoint();
    return new Set(movers.map((move) => residueKey([move(a)]))).size;
  };
  return [...kinds.values()]
    .map((kind) => ({ kind, count: countConjugates(kind.example) }))
    .filter(({ count }) => count < PILOT_CONJUGATES)
    .sort((a, b) => a.count - b.count)
    .map(({ kind }) => kind);
}

interface ConjugacyClass {
  readonly members: Orbit<Flat>;
  /** The number of draws that met it. */
  meetings: number;
}

/** The classes of one kind that have been met in a group. */
class Census {
  private readonly classes: ConjugacyClass[] = [];
  private readonly matrices: SquareMatrices;
  private room = MOST_MEMBERS;

  constructor(
    private readonly group: FiniteGroup,
    private readonly kind: Kind,
    private readonly context: Context,
  ) {
    [{ matrices: this.matrices }] = group.space.components;
  }

  ofSize(size: number): ConjugacyClass[] {
    return this.classes.filter(({ members }) => members.points.length === size);
  }

  /** Null if there is no room for it. */
  addClassOf(y: Flat): ConjugacyClass | null {
    const movers = matricesOf(this.group).map((g) => byConjugation(this.matrices, g));
    const move = (a: Flat, i: number): Flat => movers[i](a);
    const members = new Orbit(y, { generatorCount: movers.length, move, key: (a) => residueKey([a]) });
    for (const { to, isNew } of members.edges()) {
      if (to >= this.room) return null;
      if (isNew) this.context.checkpoint();
    }
    this.room -= members.points.length;
    return this.classes[this.classes.push({ members, meetings: 0 }) - 1];
  }

  /** Looks at the powers of one random element, which have different orders. False if there is no room for a class. */
  draw(): boolean {
    const { matrices, kind } = this;
    for (const y of randomPowers(this.group, kind.part, this.context)) {
      if (traceOf(matrices, y) !== traceOf(matrices, kind.example)) continue;
      const known = this.classes.find(({ members }) => members.numberOf(y) !== undefined);
      if (known) known.meetings++;
      else if (classInvariants(matrices, y) === kind.classInvariants && !this.addClassOf(y)) return false;
    }
    return true;
  }
}

/**
 * In each group, the classes of a kind that are as large as that of its example. The groups are drawn from equally often.
 * Null if the classes are too large or too rarely met.
 */
function membersOf(groups: readonly FiniteGroup[], kind: Kind, context: Context): Flat[][] | null {
  const censuses = groups.map((group) => new Census(group, kind, context));
  const size = censuses[0].addClassOf(kind.example)?.members.points.length;
  for (let draws = 0; size && draws < MOST_DRAWS && censuses.every((census) => census.draw()); draws++) {
    const found = censuses.map((census) => census.ofSize(size));
    if (found.flat().every(({ meetings }) => meetings >= ENOUGH_MEETINGS))
      return found.map((classes) => classes.flatMap(({ members }) => members.points));
  }
  return null;
}

/**
 * For each group a union of small classes, such that whatever conjugates one group to another (or to itself) does the
 * same to these sets. That rests on sampling. The first set generates the algebra of its group, or as much of it as small
 * classes do. Null if it would be commutative. Precondition: the groups have one order, and a prime modulus.
 */
export function smallClasses(groups: readonly FiniteGroup[], context: Context): Flat[][] | null {
  const [group] = groups;
  const [{ matrices, field }] = group.space.components;
  const { length: dimension } = envelope(matrices, matricesOf(group));
  let sets = groups.map((): Flat[] => []);
  let algebra = new Echelon(field, [matrices.identity]);
  for (const kind of promisingKinds(group, context)) {
    if (algebra.dimension === dimension) break;
    const found = isZero(algebra.reduce(kind.example)) ? null : membersOf(groups, kind, context);
    if (!found) continue;
    sets = sets.map((set, i) => [...set, ...found[i]]);
    algebra = new Echelon(field, envelope(matrices, sets[0]));
  }
  return isCommutative(matrices, algebra.rows) ? null : sets;
}
