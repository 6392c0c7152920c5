import { GL } from '../ambient/general-linear-modulo.ts';
import { ambientOrder } from '../ambient/group-scheme.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Component, Element } from '../finite/residues/residue-space.ts';
import { modPrime, ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import type { CocycleOrbit } from '../finite/stabilizers/cocycle-kernel.ts';
import { cocycleOrbit } from '../finite/stabilizers/cocycle-kernel.ts';
import { digitOf } from '../finite/stabilizers/layer-descent.ts';
import { randomLift } from '../finite/stabilizers/subgroups.ts';
import type { Basis } from '../finite/stabilizers/subspaces.ts';
import { Coordinates, combination, extending, irreducibleIn, matrixOn } from '../finite/stabilizers/subspaces.ts';
import { fixedPointOf, listAffineOrbits } from '../finite/vectors/affine-orbits.ts';
import type { UniformGroup } from '../finite/vectors/vector-orbit.ts';
import { nullspace } from '../linear/echelon.ts';
import type { IntVector } from '../linear/integer-matrix.ts';
import { randomVector } from '../linear/polynomial.ts';
import {
  difference,
  fromColumns,
  isZero,
  joinRows,
  plusMultiple,
  SquareMatrices,
  scaled,
  unitVector,
} from '../linear/residue-matrix.ts';
import type { Flat } from '../linear/ring.ts';

/** The multiples λ·u by units λ. Two of them share an orbit exactly when their λ share a coset of `scalars`. */
export interface OrbitFamily {
  readonly vector: IntVector;
  /** Of 1×1 matrices. */
  readonly scalars: FiniteGroup;
  /** The order of the stabilizer of u. */
  readonly stabilizerOrder: bigint;
}

/** The vectors that differ from `vector` only from some place on: in the present digit, by an element of `free`. */
interface Node {
  /** The elements that keep this set. */
  readonly group: FiniteGroup;
  readonly vector: readonly Flat[];
  /** The position in the list of digits. */
  readonly place: number;
  readonly free: Basis;
}

/** A section with at most this many points is listed. The orbits on a larger one are met at random. */
const FEW_POINTS = 2000n;
/** The work allowed, where a random point costs 1 for each orbit that it is tested against. */
const MOST_STEPS = 150_000;
const STEPS_PER_STABILIZER = 100;

/** The matrices diag(λ·g, λ), for g in the group and any unit λ. The corner remembers the λ. */
function withScalars(group: UniformGroup, context: Context): FiniteGroup {
  const { n, components } = group.space;
  const space = new ResidueSpace(n + 1, components);
  const units = new ResidueSpace(1, components);
  const sample = (): Element => {
    const { parts } = group.randomElement(context.random);
    return wordless(
      components.map(({ matrices }, c) => {
        const { ring } = matrices;
        const [unit] = randomLift(units.components[c], GL, [ring.one], 1n, context.random);
        const rows = matrices.rows(scaled(ring, unit, parts[c])).map((row) => [...row, ring.zero]);
        return joinRows([...rows, scaled(ring, unit, unitVector(ring, n + 1, n))]);
      }),
    );
  };
  return FiniteGroup.fromSamples(space, GL, sample, group.order * ambientOrder(GL, 1, components), context);
}

/**
 * The orbits on unimodular vectors modulo m, up to scalars. A vector is chosen one digit at a time, and within a digit
 * one section at a time. The stabilizer of the choices so far acts affinely on the next section, and each orbit there
 * is one branch.
 */
export class OrbitTree {
  private readonly group: FiniteGroup;
  private readonly digits: { component: Component; digit: number }[];
  private steps = 0;

  constructor(
    group: UniformGroup,
    private readonly context: Context,
  ) {
    this.group = withScalars(group, context);
    this.digits = this.group.space.components.flatMap((component) =>
      Array.from({ length: component.exponent }, (_, digit) => ({ component, digit })),
    );
  }

  families(): Iterable<OrbitFamily> {
    const vector = this.group.space.splitVector(Array<bigint>(this.group.space.n).fill(0n));
    return this.fromDigit(this.group, vector, 0);
  }

  private spend(steps: number): void {
    this.context.checkpoint();
    this.steps += steps;
    if (this.steps <= MOST_STEPS) return;
    throw new Undecided(
      'There are too many orbits on vectors to go through, even up to scalars, or one is too short to be met. ' +
        'Try a smaller level, or an earlier page.',
    );
  }

  private familyOf({ space, generators, order }: FiniteGroup, parts: readonly Flat[]): OrbitFamily {
    const units = new ResidueSpace(1, space.components);
    const entry = (from: readonly Flat[], i: number): Element => wordless(from.map((part) => [part[i]]));
    const corners = generators.map((g) => entry(g.parts, space.n ** 2 - 1));
    const scalars = FiniteGroup.fromElements(units, GL, corners, { ...this.context, verify: true });
    return {
      vector: Array.from({ length: space.n - 1 }, (_, i) => units.toInteger(entry(parts, i))[0][0]),
      scalars,
      stabilizerOrder: order / scalars.order,
    };
  }

  private fromDigit(group: FiniteGroup, vector: readonly Flat[], place: number): Iterable<OrbitFamily> {
    if (place === this.digits.length) return [this.familyOf(group, vector)];
    const { n } = group.space;
    const free = Array.from({ length: n - 1 }, (_, i) => unitVector(this.digits[place].component.field, n, i));
    return this.below({ group, vector, place, free });
  }

  private *below(node: Node): Iterable<OrbitFamily> {
    const { group, vector, place, free } = node;
    if (free.length > 0) for (const child of this.children(node)) yield* this.below(child);
    else if (!isZero(vector[this.digits[place].component.position])) yield* this.fromDigit(group, vector, place + 1);
  }

  /** A submodule of `free` with an irreducible quotient: the annihilator of an irreducible submodule of the dual. */
  private maximalIn({ group, place, free }: Node): Basis {
    const { component } = this.digits[place];
    const { field, position } = component;
    const [large, small] = [group.space.n, free.length].map((size) => new SquareMatrices(field, size));
    const duals = group.generators.map(({ parts }) =>
      small.transpose(matrixOn(field, free, (v) => large.apply(modPrime(component, parts[position]), v))),
    );
    const functionals = irreducibleIn(small, duals, small.rows(small.identity), this.context);
    return nullspace(field, functionals, free.length).map((row) => combination(field, row, free));
  }

  private *children(node: Node): Iterable<Node> {
    const { context } = this;
    const { group, vector, place } = node;
    const { component, digit } = this.digits[place];
    const { field, matrices, position, prime } = component;
    const { ring } = matrices;
    const free = this.maximalIn(node);
    const top = extending(field, free, node.free);
    const span = new Coordinates(field, [...top, ...free]);
    const inSection = (v: Flat): Flat => (span.of(v) as Flat).slice(0, top.length);
    const vectorAt = (point: Flat): Flat =>
      plusMultiple(
        ring,
        vector[position],
        ring.of(prime ** BigInt(digit)),
        combination(field, point, top).map((x) => ring.of(x)),
      );
    const shiftAt =
      (u: Flat) =>
      (g: Element): Flat =>
        inSection(digitOf(component, difference(ring, matrices.apply(g.parts[position], u), u), digit));
    const modular = new SquareMatrices(field, matrices.n);
    const maps = group.generators.map((g) => ({
      linear: fromColumns(top.map((v) => inSection(modular.apply(modPrime(component, g.parts[position]), v)))),
      shift: shiftAt(vector[position])(g),
    }));
    const translators = group.layerGenerators(component).map(({ element }) => element);
    const size = prime ** BigInt(top.length);
    const known: { point: Flat; orbit: CocycleOrbit }[] = [];
    const isNew = (point: Flat): boolean => {
      this.spend(known.length);
      return known.every((old) => !old.orbit.reach(difference(field, point, old.point)));
    };
    const listed =
      size <= FEW_POINTS &&
      listAffineOrbits(Number(prime), top.length, maps, context).map(({ point }) => point.map((x) => field.of(x)));
    // A fixed point would not be met at random.
    const firsts = listed || fixedPointOf(field, maps, top.length);
    for (let left = size, i = 0; left > 0n; i++) {
      const point = firsts[i] ?? randomVector(field, top.length, context.random);
      if (!listed && !isNew(point)) continue;
      const u = vectorAt(point);
      const orbit = cocycleOrbit(group, { field, value: shiftAt(u), translators }, context);
      this.spend(orbit.kernel === group ? STEPS_PER_STABILIZER / 4 : STEPS_PER_STABILIZER);
      known.push({ point, orbit });
      left -= group.order / orbit.kernel.order;
      yield { group: orbit.kernel, vector: vector.with(position, u), place, free };
    }
  }
}
