// The groups above H, one layer N = Γ(pⁱ)/Γ(pⁱ⁺¹) at a time. A group K is known by its image L before the layer, by the
// submodule W = K ∩ N, and by the lifts of L's generators modulo W, which solve linear equations.

import type { GroupScheme } from '../ambient/group-scheme.ts';
import type { Spend } from '../computation/allowance.ts';
import { allowance } from '../computation/allowance.ts';
import type { Context } from '../computation/context.ts';
import { unchecked } from '../computation/context.ts';
import type { Random } from '../computation/random.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf } from '../finite/chain/level.ts';
import type { Component, Element } from '../finite/residues/residue-space.ts';
import { ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import { digitOf, layersOf } from '../finite/stabilizers/layer-descent.ts';
import { fullPreimage, randomLift, withFewGenerators } from '../finite/stabilizers/subgroups.ts';
import { byConjugation } from '../finite/stabilizers/subspace-stabilizer.ts';
import type { Basis } from '../finite/stabilizers/subspaces.ts';
import { basisOfSpan, combination } from '../finite/stabilizers/subspaces.ts';
import { Echelon, nullspace } from '../linear/echelon.ts';
import { difference, joinRows, plusMultiple, SquareMatrices } from '../linear/residue-matrix.ts';
import type { Flat } from '../linear/ring.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { ascending, bitLength } from '../numbers/integers.ts';
import type { LatticeNode } from '../words/finite-lattice.ts';
import { requireSmallLattice } from '../words/finite-lattice.ts';
import type { Word } from '../words/word.ts';
import { inverseWord, productWord, wordEvaluator } from '../words/word.ts';
import { affineSpan, complementOf, submodulesBetween } from './submodules.ts';

const RELATORS = 12;
/** The steps of one stabilizer chain, and of one value of all relators, for each bit of the group's order and each entry. */
const CHAIN_STEPS = 120;
const VALUE_STEPS = 15;

/** A group above H. Its generators are H's, and then some more. It holds the Γ of its modulus. */
interface Overgroup {
  readonly group: FiniteGroup;
  /** Its image modulo the primes, which decides how it acts on every layer. */
  readonly top: FiniteGroup;
}

/** The layer of the matrices 1 + pⁱX modulo pⁱ⁺¹, as the space of the X. */
class Layer {
  readonly component: Component;
  readonly basis: Basis;

  constructor(
    readonly space: ResidueSpace,
    scheme: GroupScheme,
    position: number,
  ) {
    this.component = space.components[position];
    const { matrices, field } = this.component;
    const spanning = scheme.principalGenerators(space.n, this.place);
    this.basis = basisOfSpan(
      field,
      spanning.map((g) => this.vectorOf(matrices.fromInteger(g))),
    );
  }

  get place(): bigint {
    return this.component.prime ** BigInt(this.component.exponent - 1);
  }

  vectorOf(matrix: Flat): Flat {
    return digitOf(this.component, matrix, this.component.exponent - 1);
  }

  elementOf(vector: Flat): Element {
    const { ring, identity } = this.component.matrices;
    const entries = vector.map((entry) => ring.of(entry));
    return this.space.embed(this.component, plusMultiple(ring, identity, ring.of(this.place), entries));
  }
}

const sizeOf = ({ order, space }: FiniteGroup): number => (10 + bitLength(order)) * space.n ** 2;

/** Words that are 1 in the group. They need not define it, since each solution is checked. */
function someRelators(group: FiniteGroup, random: Random): Word[] {
  const { space } = group;
  const draw = (): Element => group.randomElement(random);
  const products = Array.from({ length: RELATORS }, () => space.multiply(draw(), draw()));
  return [...group.generators, ...products].map((x) => productWord(x.word, inverseWord(group.wordOf(x) as Word)));
}

/** The lifts by vectors of `directions` of the last generators, with which all relators fall into the submodule. */
function liftsInto(
  submodule: Basis,
  directions: Basis,
  count: number,
  valuesAt: (moved: number, direction?: Flat) => Flat[],
  layer: Layer,
  spend: Spend,
): Flat[][] {
  const { field, matrices } = layer.component;
  const modulo = new Echelon(field, submodule);
  const reduced = (values: Flat[]): Flat => joinRows(values.map((value) => modulo.reduce(value)));
  const origin = reduced(valuesAt(-1));
  const columns = Array.from({ length: count }, (_, i) =>
    directions.map((v) => difference(field, reduced(valuesAt(i, v)), origin)),
  ).flat();
  spend((origin.length * (columns.length + 1) ** 2) / 4);
  const equations = origin.map((constant, row) => [...columns.map((column) => column[row]), constant]);
  const solutions = nullspace(field, equations, columns.length + 1);
  const particular = solutions.pop();
  if (!particular?.at(-1)) return [];
  requireSmallLattice(Number(field.modulus) ** solutions.length);
  const zero = matrices.identity.map(() => field.zero);
  return affineSpan(field, particular, solutions).map((solution) =>
    Array.from({ length: count }, (_, i) =>
      directions.length ? combination(field, solution.slice(i * directions.length), directions) : zero,
    ),
  );
}

/** The groups modulo the layer's modulus that hold H and have this image. */
function liftsOf(
  bottom: FiniteGroup,
  below: FiniteGroup,
  submodules: readonly Basis[],
  layer: Layer,
  spend: Spend,
  context: Context,
): FiniteGroup[] {
  const { space, component, basis } = layer;
  const { field, matrices, position, prime } = component;
  const { scheme } = bottom;
  const own = bottom.generators.map(space.reader(bottom.space));
  const further = below.generators
    .slice(own.length)
    .map(({ parts }) =>
      wordless(parts.with(position, randomLift(component, scheme, parts[position], layer.place, context.random))),
    );
  const relators = someRelators(below, context.random);
  const law = {
    identity: matrices.identity,
    multiply: (a: Flat, b: Flat): Flat => matrices.multiply(a, b),
    invert: (a: Flat): Flat => matrices.invert(a),
  };
  const known = new Map<string, Flat[]>();
  const valuesAt = (moved: number, direction?: Flat): Flat[] => {
    const key = `${moved}:${direction}`;
    if (!known.has(key)) {
      spend(VALUE_STEPS * sizeOf(below));
      const lifts = further.map((g, i) =>
        direction && i === moved ? space.multiply(g, layer.elementOf(direction)) : g,
      );
      const evaluate = wordEvaluator(
        [...own, ...lifts].map(({ parts }) => parts[position]),
        law,
      );
      known.set(
        key,
        relators.map((word) => layer.vectorOf(evaluate(word))),
      );
    }
    return known.get(key) as Flat[];
  };
  const generate = (generators: Element[]): FiniteGroup => {
    spend(CHAIN_STEPS * sizeOf(below));
    return FiniteGroup.fromElements(space, scheme, generators, context, below.order * prime ** BigInt(basis.length));
  };
  const holding = (submodule: Basis, generators: Element[]): FiniteGroup => {
    const group = generate(generators);
    const missing = submodule.map((v) => layer.elementOf(v)).find((x) => !group.has(x));
    return missing ? holding(submodule, [...generators, missing]) : group;
  };
  const candidates = complementOf(field, submodules[0], basis);
  return submodules.flatMap((submodule) => {
    const directions = complementOf(field, submodule, candidates);
    if (directions.length === 0) return [holding(submodule, [...own, ...further])];
    return liftsInto(submodule, directions, further.length, valuesAt, layer, spend)
      .map((shifts) =>
        holding(submodule, [...own, ...further.map((g, i) => space.multiply(g, layer.elementOf(shifts[i])))]),
      )
      .filter(({ order }) => order === below.order * prime ** BigInt(submodule.length));
  });
}

/** Does the group hold a layer whose p-th powers fill the next? Then all that reduces onto it holds the next too. */
function isSaturated({ group }: Overgroup, position: number, digit: number): boolean {
  const component = group.space.components[position];
  if (component.exponent < digit) return true;
  if (digit < (component.prime === 2n ? 3 : 2)) return false;
  return group.layerDimension(component, digit - 1) === group.scheme.dimension(group.space.n);
}

function throughLayer(
  bottom: FiniteGroup,
  groups: readonly Overgroup[],
  position: number,
  digit: number,
  spend: Spend,
  context: Context,
): Overgroup[] {
  const { n, components } = bottom.space;
  const { prime, field } = components[position];
  const modular = new SquareMatrices(field, n);
  // What H has in the layer, among the elements that are 1 at the other primes.
  const held = layersOf(bottom, components[position])(digit);
  const modules = new Map<FiniteGroup, Basis[]>();
  const lifted: Overgroup[] = [];
  for (const each of groups) {
    const { group, top } = each;
    if (isSaturated(each, position, digit)) {
      lifted.push(each);
      continue;
    }
    const powers: readonly PrimePower[] = group.space.components;
    const layer = new Layer(
      new ResidueSpace(n, powers.with(position, { prime, exponent: digit + 1 })),
      bottom.scheme,
      position,
    );
    const maps = top.generators.map(({ parts }) => byConjugation(modular, parts[position]));
    const submodules =
      modules.get(top) ?? submodulesBetween(field, held, layer.basis, (v) => maps.map((map) => map(v)), spend);
    modules.set(top, submodules);
    for (const lift of liftsOf(bottom, group, submodules, layer, spend, context))
      requireSmallLattice(lifted.push({ group: lift, top }));
  }
  return lifted;
}

/** The same group modulo the primes of H, with H's generators first. */
function startFrom(bottom: FiniteGroup, given: FiniteGroup, context: Context): Overgroup {
  const { scheme } = bottom;
  const space = ResidueSpace.ofPrimes(
    bottom.space.n,
    bottom.space.components.map(({ prime }) => prime),
  );
  const whole = fullPreimage(space, scheme, [given], context);
  for (
    const generators = bottom.generators.map(space.reader(bottom.space));
    ;
    generators.push(whole.randomElement(context.random))
  ) {
    const group = whole.subgroup(generators, unchecked(context));
    if (group.order === whole.order) return { group, top: group };
  }
}

/** The lattice above a group, from the groups above its image modulo the product of its primes. */
export function liftLattice(
  given: FiniteGroup,
  tops: readonly FiniteGroup[],
  context: Context,
): LatticeNode<FiniteGroup>[] {
  context.stage('lifting the overgroups through the layers');
  const spend = allowance(
    'The lattice above the group is too large to follow through the layers of its level.',
    context,
  );
  const bottom = withFewGenerators(given, context);
  let groups = tops.map((top) => startFrom(bottom, top, context));
  for (const { position, exponent } of bottom.space.components) {
    for (let digit = 1; digit < exponent; digit++)
      groups = throughLayer(bottom, groups, position, digit, spend, context);
  }
  const nodes = groups.map(
    ({ group }): LatticeNode<FiniteGroup> => ({ index: group.index, group: group.modulo(levelOf(group)), above: [] }),
  );
  nodes.sort((a, b) => ascending(a.index, b.index));
  for (const [i, { index, group, above }] of nodes.entries()) {
    // Those above a group that has been found need no test.
    const reached = new Set<LatticeNode<FiniteGroup>>();
    for (const node of nodes.slice(0, i).reverse()) {
      const { space } = node.group;
      if (!reached.has(node)) {
        if (node.index === index || index % node.index || group.space.modulus % space.modulus) continue;
        spend(sizeOf(node.group));
        const read = space.reader(group.space);
        if (!group.generators.slice(bottom.generators.length).every((g) => node.group.has(read(g)))) continue;
        above.push(node);
      }
      for (const larger of node.above) reached.add(larger);
    }
  }
  return nodes;
}
