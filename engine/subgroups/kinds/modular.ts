import type { Ambient } from '../../ambient/ambient.ts';
import { specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { Lazy } from '../../computation/lazy.ts';
import { lazy } from '../../computation/lazy.ts';
import { principalOutsider } from '../../modular/congruence-test.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import type { Members } from '../../modular/cosets.ts';
import type { Domain } from '../../modular/domain.ts';
import { describeDomain } from '../../modular/domain.ts';
import type { Family } from '../../modular/family.ts';
import type { GeneratorSource } from '../../modular/generator-list.ts';
import { generatorsOfGraph } from '../../modular/generator-list.ts';
import type { PermutationPair } from '../../modular/permutations.ts';
import { permutationsOf } from '../../modular/permutations.ts';
import type { Signature } from '../../modular/signature.ts';
import { freeRankOf, genusOf } from '../../modular/signature.ts';
import { fromRows, MINUS_ONE, toRows } from '../../modular/sl2.ts';
import { Tiling } from '../../modular/tiling.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Containment, ModularAnalysis, Page, PageOfGenerators } from './answers.ts';
import type { Subgroup } from './subgroup.ts';
import { containmentOf, pageFrom } from './subgroup.ts';

/** What the subgroups of SL(2,Z) share. The criteria for n ≥ 3 are false here, and a coset graph takes their place. */
export abstract class ModularSubgroup {
  readonly ambient: Ambient = specialLinear(2);
  /** Null for infinite index. */
  abstract readonly graph: Lazy<CosetGraph | null>;
  /** Independent generators. Null for infinite index. */
  abstract readonly independent: Lazy<GeneratorSource | null>;
  readonly tiling: Lazy<Tiling> = lazy(
    (context) => new Tiling(this.finiteGraph('finite list of cosets, cusps or tiles', context)),
  );

  abstract members(context: Context): Members;
  /** Null where it is infinite. With a level, this needs no graph. */
  abstract index(context: Context): bigint | null;
  /** The least r with Γ(r) in the group, or null when there is none. */
  abstract level(context: Context): bigint | null;

  /** `lacking` completes "so there is no …". */
  finiteGraph(lacking: string, context: Context): CosetGraph {
    const graph = this.graph(context);
    if (graph) return graph;
    throw new Undecided(`The group has infinite index, so there is no ${lacking}. Try giving a modulus.`);
  }

  /** The tiling, unless there are more than `limit` tiles, or cosets. That is known before a graph is built. */
  private smallTiling(limit: number, counted: 'tiles' | 'cosets', context: Context): Tiling {
    const index = this.index(context) ?? 0n;
    const count = counted === 'tiles' && !this.members(context).contains(MINUS_ONE) ? index / 2n : index;
    if (count <= limit) return this.tiling(context);
    throw new Undecided(`There are ${abbreviate(count)} ${counted}, past the limit of ${limit}.`);
  }

  domain(limit: number, context: Context): Domain {
    return describeDomain(this.smallTiling(limit, 'tiles', context), context);
  }

  /** On the cosets in the order of their representatives. */
  permutations(limit: number, context: Context): PermutationPair {
    const tiling = this.smallTiling(limit, 'cosets', context);
    const { graph } = tiling;
    return permutationsOf(
      graph,
      tiling.representatives(0, graph.size, context).map((g) => graph.cosetOf(g)),
    );
  }

  independentPage(page: Page, context: Context): PageOfGenerators {
    const source =
      this.independent(context) ?? generatorsOfGraph(this.finiteGraph('coset graph to take generators from', context));
    const { generators, complete } = source.first(page.offset + page.limit, context);
    return pageFrom(generators.map(toRows), complete, page);
  }

  /** Γ(m) needs about m³/12 generators, so it is compared by its level. */
  includes(other: Subgroup, context: Context): Containment {
    const members = this.members(context);
    const listed = containmentOf(other.generators(context), (g) => members.contains(fromRows(g)), context);
    if (!listed.isSubgroup || other.modulus === null) return listed;
    const level = this.level(context);
    if (level !== null && other.modulus % level === 0n) return listed;
    return { isSubgroup: false, outsider: toRows(principalOutsider(members, other.modulus, context)) };
  }
}

export const isModular = (group: Subgroup): group is Subgroup & ModularSubgroup => group instanceof ModularSubgroup;

/** The modular curve, and the number of independent generators: −1 needs one of its own unless it is an elliptic one's power. */
export function surfaceOf(signature: Signature, containsMinusOne: boolean): ModularAnalysis {
  const elliptic = signature.ellipticPoints[0] + signature.ellipticPoints[1];
  const generatorCount = freeRankOf(signature) + elliptic + BigInt(containsMinusOne && elliptic === 0n);
  return { ...signature, genus: genusOf(signature), generatorCount };
}

export const nameOfFamily = (family: Family | null): ModularAnalysis['family'] =>
  family ? { name: family.name, level: family.level } : undefined;
