/** Reidemeister–Schreier rewriting: the path of a member in the coset graph spells it in the independent generators. */

import type { Context } from '../computation/context.ts';
import { ensure, Undecided } from '../computation/failures.ts';
import { abs, centeredMod } from '../numbers/integers.ts';
import { appendFactors, evaluateProgram, type Program, type ProgramLine } from '../words/program.ts';
import { equal, isCentral, SL2_LAW, type Sl2, spell } from './sl2.ts';

/** The projective cosets, numbered from 0 for H itself, with independent generators on the edges outside a tree. */
export interface LabelledGraph {
  readonly generators: readonly Sl2[];
  /** Where S and U lead. */
  readonly crossed: readonly number[];
  readonly turned: readonly number[];
  /** The reference of the generator that a move spells, negated for its inverse. Tree edges have none. */
  readonly crossLabels: ReadonlyMap<number, number>;
  readonly turnLabels: ReadonlyMap<number, number>;
}

const MOST_LETTERS = 1_000_000;
const STEPS_PER_CHECKPOINT = 4096n;

/** The order in PSL(2,Z) of an element other than ±1, with 0 for an infinite one. */
const projectiveOrder = ({ a, d }: Sl2): bigint => (a + d === 0n ? 2n : abs(a + d) === 1n ? 3n : 0n);

/** A path in the graph, and the reduced word that it spells in PSL(2,Z). */
class Path {
  readonly line: ProgramLine = [];

  constructor(
    private readonly graph: LabelledGraph,
    public coset: number,
  ) {}

  append(reference: number, exponent: bigint): void {
    const { line, graph } = this;
    const total = line.at(-1)?.[0] === reference ? (line.pop() as [number, bigint])[1] + exponent : exponent;
    const order = reference <= graph.generators.length ? projectiveOrder(graph.generators[reference - 1]) : 0n;
    const reduced = order === 0n ? total : centeredMod(total, order);
    if (reduced !== 0n) line.push([reference, reduced]);
  }

  private move(targets: readonly number[], labels: ReadonlyMap<number, number>): void {
    const label = labels.get(this.coset);
    if (label) this.append(Math.abs(label), label > 0 ? 1n : -1n);
    this.coset = targets[this.coset];
  }

  cross(): void {
    this.move(this.graph.crossed, this.graph.crossLabels);
  }

  /** Follows Tᵏ, where T = SU and T⁻¹ = UUS, but stops if it comes round. Returns the number of steps taken. */
  shift(k: bigint, context: Context): bigint {
    const { turned, turnLabels } = this.graph;
    const start = this.coset;
    let steps = 0n;
    while (steps < abs(k) && (steps === 0n || this.coset !== start)) {
      if (steps++ % STEPS_PER_CHECKPOINT === 0n) context.checkpoint();
      if (k > 0n) this.cross();
      else this.move(turned, turnLabels);
      this.move(turned, turnLabels);
      if (k < 0n) this.cross();
    }
    return steps;
  }
}

/** A program for ±g. A loop round a cusp gets a line of its own, so a long power of T costs one turn. */
function projectiveProgram(graph: LabelledGraph, g: Sl2, context: Context): ProgramLine[] {
  const loops: ProgramLine[] = [];
  const path = new Path(graph, 0);
  let loopLetters = 0;
  spell(g).exponents.forEach((k, i) => {
    if (i > 0) path.cross();
    const loop = new Path(graph, path.coset);
    const width = loop.shift(k, context);
    const turns = width === 0n ? 0n : abs(k) / width;
    if (turns > 1n && loop.line.length > 1) {
      loopLetters += loop.line.length;
      path.append(graph.generators.length + loops.push(loop.line), turns);
    } else for (const [reference, exponent] of loop.line) path.append(reference, exponent * turns);
    path.coset = loop.coset;
    if (turns > 0n) path.shift(k % width, context);
    if (loopLetters + path.line.length > MOST_LETTERS) {
      throw new Undecided(`The word would pass the limit of ${MOST_LETTERS} letters. Ask without a word.`);
    }
  });
  return [...loops, path.line];
}

/** Precondition: −1 lies in H. It is then a generator, or a power of any elliptic one. */
function minusOne(generators: readonly Sl2[]): ProgramLine {
  const index = generators.findIndex((g) => isCentral(g) || projectiveOrder(g) > 0n);
  ensure(index >= 0, 'the independent generators give −1');
  return [[index + 1, projectiveOrder(generators[index]) || 1n]];
}

/** An exact, checked word for a member of H. */
export function rewrite(graph: LabelledGraph, g: Sl2, context: Context): Program {
  const lines = projectiveProgram(graph, g, context);
  const hasValue = (): boolean => equal(evaluateProgram(lines, graph.generators, SL2_LAW), g);
  if (!hasValue()) {
    appendFactors(lines[lines.length - 1], minusOne(graph.generators));
    ensure(hasValue(), 'the word has the value asked for');
  }
  return { exact: true, lines };
}
