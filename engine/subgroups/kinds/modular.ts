import type { Ambient } from '../../ambient/ambient.ts';
import { specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { Lazy } from '../../computation/lazy.ts';
import { lazy } from '../../computation/lazy.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { principalOutsider } from '../../modular/congruence-test.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import type { Members } from '../../modular/cosets.ts';
import type { Domain } from '../../modular/domain.ts';
import { describeDomain } from '../../modular/domain.ts';
import type { Family } from '../../modular/family.ts';
import type { GeneratorSource } from '../../modular/generator-list.ts';
import type { PermutationPair } from '../../modular/permutations.ts';
import { permutationsOf } from '../../modular/permutations.ts';
import { rewrite } from '../../modular/rewriting.ts';
import type { Signature } from '../../modular/signature.ts';
import { freeRankOf, genusOf } from '../../modular/signature.ts';
import { fromRows, MINUS_ONE, toRows } from '../../modular/sl2.ts';
import { Tiling } from '../../modular/tiling.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Containment, ModularAnalysis, Page, PageOfGenerators, Stabilizer } from './answers.ts';
import type { Subgroup } from './subgroup.ts';
import { containmentOf, pageFrom } from './subgroup.ts';

/** The whole list of independent generators fits into memory up to this index in PSL(2,Z). */
const LARGEST_REWRITTEN_INDEX = 2n ** 20n;

/** What the subgroups of SL(2,Z) share. The criteria for n ≥ 3 are false here, and a coset graph takes their place. */
export abstract class ModularSubgroup {
  readonly ambient: Ambient = specialLinear(2);
  /** Null for infinite index. */
  abstract readonly graph: Lazy<CosetGraph | null>;
  /** Independent generators. */
  abstract readonly independent: Lazy<GeneratorSource>;
  readonly tiling: Lazy<Tiling> = lazy(
    (context) => new Tiling(this.finiteGraph('finite list of cosets, cusps or tiles', context)),
  );

  abstract members(context: Context): Members;
  /** Null where it is infinite. With a level, this needs no graph. */
  abstract index(context: Context): bigint | null;
  /** The least r with Γ(r) in the group, or null when there is none. */
  abstract level(context: Context): bigint | null;

  private projectiveIndex(context: Context): bigint | null {
    const index = this.index(context);
    return index === null || this.members(context).contains(MINUS_ONE) ? index : index / 2n;
  }

  /** `lacking` completes "so there is no …". */
  finiteGraph(lacking: string, context: Context): CosetGraph {
    const graph = this.graph(context);
    if (graph) return graph;
    throw new Undecided(`The group has infinite index, so there is no ${lacking}. Try giving a modulus.`);
  }

  /** The tiling, unless there are more than `limit` tiles, or cosets. That is known before a graph is built. */
  private smallTiling(limit: number, counted: 'tiles' | 'cosets', context: Context): Tiling {
    const count = (counted === 'tiles' ? this.projectiveIndex(context) : this.index(context)) ?? 0n;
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
    const { generators, complete } = this.independent(context).first(page.offset + page.limit, context);
    return pageFrom(generators.map(toRows), complete, page);
  }

  /** Exact words for members, over the independent generators. Null when the index is infinite or too large for that. */
  spellIndependently(
    members: readonly IntMatrix[],
    context: Context,
  ): Pick<Stabilizer, 'words' | 'wordGenerators'> | null {
    const index = this.projectiveIndex(context);
    if (index === null || index > LARGEST_REWRITTEN_INDEX) return null;
    const graph = this.independent(context).labelledGraph?.(context);
    if (!graph) return null;
    context.stage('following the coset graph');
    return {
      words: members.map((g) => rewrite(graph, fromRows(g), context)),
      wordGenerators: { op: 'independentGenerators', count: BigInt(graph.generators.length) },
    };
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
