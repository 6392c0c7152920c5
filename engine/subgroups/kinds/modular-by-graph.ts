import type { Context } from '../../computation/context.ts';
import { ensure, Undecided } from '../../computation/failures.ts';
import type { Lazy } from '../../computation/lazy.ts';
import { lazy } from '../../computation/lazy.ts';
import { LIMITS } from '../../computation/limits.ts';
import { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { toFactors } from '../../congruence/order-factors.ts';
import type { Action, IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import { apply, onColumns, sameVector } from '../../linear/integer-matrix.ts';
import type { GraphClosure } from '../../modular/congruence-test.ts';
import { closureOfGraph, decisiveModulus, principalOutsider } from '../../modular/congruence-test.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import type { Cosets } from '../../modular/cosets.ts';
import type { Family } from '../../modular/family.ts';
import { familyGenerators, recogniseFamily } from '../../modular/family.ts';
import { FoldedGroup } from '../../modular/folded-group.ts';
import { freeStructure, independentGeneratorsOf } from '../../modular/free-structure.ts';
import type { GeneratorSource } from '../../modular/generator-list.ts';
import { generatorsOfGraph } from '../../modular/generator-list.ts';
import { isNormalGraph } from '../../modular/normal-structure.ts';
import { permutationsOf } from '../../modular/permutations.ts';
import { signatureOf } from '../../modular/signature.ts';
import type { Sl2 } from '../../modular/sl2.ts';
import { equal, fromRows, isCentral, ONE, SL2_LAW, toRows } from '../../modular/sl2.ts';
import { transporter, vectorStabilizer } from '../../modular/vectors.ts';
import { shortProgram } from '../../modular/words.ts';
import { factor } from '../../numbers/factor.ts';
import { content } from '../../numbers/integers.ts';
import type { Program } from '../../words/program.ts';
import { evaluateProgram } from '../../words/program.ts';
import type { Analysis, Membership, Page, Stabilizer, Summary, Transport } from './answers.ts';
import { ModularSubgroup, nameOfFamily, surfaceOf } from './modular.ts';
import { SmallFacts } from './small-facts.ts';
import type { Subgroup } from './subgroup.ts';
import { finiteOf, pageFrom } from './subgroup.ts';

/** (x, y)·g = (x′, y′) exactly when g takes the column (−y′, x′) to (−y, x). */
const asColumn = ([x, y]: IntVector, action: Action): IntVector => (action === 'row' ? [-y, x] : [x, y]);

/** A subgroup of SL(2,Z) from matrices, which are folded into its coset graph, or from the graph itself. */
export class ModularByGraph extends ModularSubgroup implements Subgroup {
  readonly modulus = null;
  readonly graph: Lazy<CosetGraph | null>;
  readonly small?: SmallFacts;

  /** Pass `graph: null` with matrices whose index is known to be infinite. */
  constructor(
    readonly source: { matrices: readonly IntMatrix[]; graph?: null } | { matrices?: undefined; graph: CosetGraph },
  ) {
    super();
    const { matrices } = source;
    this.small = matrices && new SmallFacts(2, () => matrices);
    this.graph = lazy((context) => {
      context.restOn('coset table');
      return source.graph === undefined ? this.fold(context).toGraph() : source.graph;
    });
  }

  readonly independent: Lazy<GeneratorSource> = lazy((context) => {
    const graph = this.graph(context);
    if (graph) return generatorsOfGraph(graph);
    const all = independentGeneratorsOf(this.generators(context).map(fromRows), context);
    return { first: (count: number) => ({ generators: all.slice(0, count), complete: all.length <= count }) };
  });

  private readonly closure: Lazy<GraphClosure | null> = lazy((context) => {
    const graph = this.graph(context);
    return graph && closureOfGraph(graph, context);
  });

  /** A question adds cusps to the folded complex, so each gets its own. */
  private fold(context: Context): FoldedGroup {
    return new FoldedGroup(this.generators(context).map(fromRows), context);
  }

  members(context: Context): Cosets {
    return this.graph(context) ?? this.fold(context);
  }

  index(context: Context): bigint | null {
    const graph = this.graph(context);
    return graph && BigInt(graph.size);
  }

  level(context: Context): bigint | null {
    const closure = this.closure(context);
    return closure && closure.graph === this.graph(context) ? closure.level : null;
  }

  generators(context: Context): readonly IntMatrix[] {
    return this.source.matrices ?? this.independentPage({ offset: 0, limit: Infinity }, context).generators;
  }

  congruence(context: Context, subject = 'The group'): CongruenceGroup {
    const level = this.level(context);
    if (level === null) throw new Undecided(`${subject} holds no Γ(m), and this question needs a congruence subgroup.`);
    return CongruenceGroup.generate(this.ambient, factor(level, context), this.generators(context), context);
  }

  summary(context: Context): Summary {
    const graph = this.graph(context);
    if (!graph) return { generators: this.generators(context), order: finiteOf(this, context)?.order };
    const index = BigInt(graph.size);
    const figures = { index, indexFactors: toFactors(factor(index, context)), level: this.level(context) ?? undefined };
    const { generators, complete } = this.independentPage({ offset: 0, limit: LIMITS.generators }, context);
    if (complete) return { generators, ...figures };
    return { generators: [], permutations: permutationsOf(graph, [...graph.s.keys()]), ...figures };
  }

  private congruenceTest(graph: CosetGraph, context: Context): Partial<Analysis> {
    const { graph: above, level } = this.closure(context) as GraphClosure;
    const closure = { index: BigInt(above.size), level };
    if (above !== graph) {
      const modulus = decisiveModulus(graph);
      const witness = toRows(principalOutsider(graph, modulus, context));
      return { isCongruence: false, closure, nonCongruence: { modulus, witness } };
    }
    const powers = factor(level, context);
    const liesInGroup = (named: Family): boolean => familyGenerators(named, context).every((g) => graph.contains(g));
    const family = nameOfFamily(recogniseFamily(powers, closure.index, liesInGroup));
    return { isCongruence: true, level, levelFactors: toFactors(powers), closure, family };
  }

  analyze(context: Context): Analysis {
    const graph = this.graph(context);
    if (!graph) {
      // In a virtually free group, an infinite normal subgroup with finitely many generators has finite index.
      const [generators, folded] = [this.generators(context).map(fromRows), this.fold(context)];
      return {
        n: 2,
        finiteIndex: 'infinite',
        containsMinusOne: folded.hasMinusOne,
        isCongruence: false,
        isNormal: generators.every(isCentral),
        ...this.small?.figures(context),
        ...freeStructure(folded, generators),
      };
    }
    const index = BigInt(graph.size);
    return {
      n: 2,
      finiteIndex: 'finite',
      index,
      indexFactors: toFactors(factor(index, context)),
      containsMinusOne: graph.hasMinusOne,
      ...this.congruenceTest(graph, context),
      isSpecialLinear: index === 1n,
      isNormal: isNormalGraph(graph),
      ...surfaceOf(signatureOf(graph), graph.hasMinusOne),
    };
  }

  contains(matrix: IntMatrix, context: Context): Membership {
    return { member: this.members(context).contains(fromRows(matrix)) };
  }

  private checked(g: Sl2, cosets: Cosets, [u, v]: IntVector[], action: Action): IntMatrix {
    const isRight = sameVector(apply(onColumns(toRows(g), action), u), v) && cosets.contains(g);
    ensure(isRight, 'an element lies in the group and takes u where it should');
    return toRows(g);
  }

  transport(u: IntVector, v: IntVector, action: Action, context: Context): Transport {
    const cosets = this.members(context);
    const [from, to] = (action === 'row' ? [v, u] : [u, v]).map((vector) => asColumn(vector, action));
    const element = content(u) === 0n ? ONE : transporter(cosets, from, to);
    return element
      ? { sameOrbit: true, element: this.checked(element, cosets, [u, v], action) }
      : { sameOrbit: false, reason: 'cusps' };
  }

  stabilizer(u: IntVector, action: Action, page: Page, context: Context): Stabilizer {
    if (content(u) === 0n) {
      return this.graph(context) ? this.independentPage(page, context) : pageFrom(this.generators(context), true, page);
    }
    const cosets = this.members(context);
    const { generator, period } = vectorStabilizer(cosets, asColumn(u, action));
    return { ...pageFrom(period === 0n ? [] : [this.checked(generator, cosets, [u, u], action)], true, page), period };
  }

  spell(members: readonly IntMatrix[], context: Context): { words: Program[] } {
    const folded = this.fold(context);
    const generators = this.generators(context).map(fromRows);
    const words = members.map(fromRows).map((g): Program => {
      const word = folded.wordFor(g);
      ensure(word !== null, 'folding finds a word for an element of the group');
      const lines = shortProgram(g, word, generators);
      ensure(equal(evaluateProgram(lines, generators, SL2_LAW), g), 'the word has the value asked for');
      return { exact: true, lines };
    });
    return { words };
  }
}
