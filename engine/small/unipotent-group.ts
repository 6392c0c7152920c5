import type { Context, Deadline } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { apply, height, isIdentity, multiply, transpose } from '../linear/integer-matrix.ts';
import { abs, ascending, bitLength, extendedGcd } from '../numbers/integers.ts';
import type { ExactElement } from '../words/exact-element.ts';
import {
  bySize,
  commutator,
  generatorElement,
  identityElement,
  inverted,
  multiplied,
  raised,
} from '../words/exact-element.ts';
import type { Word } from '../words/word.ts';
import { EMPTY_WORD, productWord } from '../words/word.ts';
import type { SmallGroup } from './small-group.ts';
import type { Triangular } from './unitriangular.ts';

type EntryPosition = readonly [row: number, column: number];

/** Entries may grow to so many bits, and to this multiple of the length of the generators' entries. */
const MOST_BITS = 20_000;
const MOST_GROWTH = 64;

const timesPower = (g: ExactElement, h: ExactElement, k: bigint, deadline: Deadline): ExactElement => {
  deadline.checkpoint();
  return k === 0n ? g : multiplied(g, raised(h, k, deadline), deadline);
};

/** The places above the diagonal, one superdiagonal after another. */
function* placesAbove(n: number): Iterable<EntryPosition> {
  for (let gap = 1; gap < n; gap++) for (let i = 0; i + gap < n; i++) yield [i, i + gap];
}

/**
 * Among the elements that are 0 at all earlier places, the entry at a place is additive. So Euclid's algorithm leaves
 * one pivot there. A commutator of a pivot with a generator starts at a later place, and once all of those are worked
 * in, each tail of the list generates a normal subgroup. Then every element is one product of powers of the pivots.
 */
function echelonForm(
  { generators, basis }: Triangular,
  context: Context,
): { place: EntryPosition; pivot: ExactElement }[] {
  context.stage('bringing the group to echelon form');
  const given = generators.map((g, i) => generatorElement(g, i, context));
  const largest = MOST_BITS + MOST_GROWTH * bitLength(height(generators.flat()));
  const pivots: { place: EntryPosition; pivot: ExactElement }[] = [];
  let waiting = given;
  for (const place of placesAbove(basis.length)) {
    const lead = ({ matrix }: ExactElement): bigint => matrix[place[0]][place[1]];
    let active = waiting.filter(lead);
    waiting = waiting.filter((g) => !lead(g));
    while (active.length > 1) {
      const [least, ...others] = active.sort((g, h) => ascending(abs(lead(g)), abs(lead(h))) || bySize(g, h));
      const reduced = others.map((g) => timesPower(g, least, -(lead(g) / lead(least)), context));
      if (reduced.some(({ matrix }) => bitLength(height(matrix)) > largest)) {
        throw new Undecided(`The echelon form of this unipotent group needs entries of over ${largest} bits.`);
      }
      waiting.push(...reduced.filter((g) => !lead(g)));
      active = [least, ...reduced.filter(lead)];
    }
    for (const pivot of active) {
      pivots.push({ place, pivot });
      for (const s of given) {
        context.checkpoint();
        waiting.push(commutator(pivot, s));
      }
    }
    const distinct = new Map(
      waiting.toReversed().map((g) => [
        g.matrix
          .flat()
          .map((x) => x.toString(32))
          .join(),
        g,
      ]),
    );
    waiting = [...distinct.values()].reverse().filter(({ matrix }) => !isIdentity(matrix));
  }
  return pivots;
}

/**
 * Splits a group along a homomorphism to Z, into an element whose value generates the image, and the kernel. The group
 * and the kernel are lists in which each tail generates a normal subgroup.
 */
function splitAlong(
  series: readonly ExactElement[],
  valueAt: (g: ExactElement) => bigint,
  context: Context,
): { carrier: ExactElement | null; kernel: ExactElement[] } {
  const kernel: ExactElement[] = [];
  let carrier: ExactElement | null = null;
  for (const g of series.toReversed()) {
    const value = valueAt(g);
    if (value === 0n) kernel.unshift(g);
    else if (!carrier) carrier = g;
    else {
      const carried = valueAt(carrier);
      const [common, x, y] = extendedGcd(value, carried);
      kernel.unshift(timesPower(raised(g, carried / common, context), carrier, -value / common, context));
      if (abs(carried) !== common) carrier = timesPower(raised(g, x, context), carrier, y, context);
    }
  }
  return { carrier, kernel };
}

/** A unipotent subgroup of SL(n,Z), by an echelon form along the superdiagonals. */
export class UnipotentGroup implements SmallGroup {
  private readonly pivots: { place: EntryPosition; pivot: ExactElement }[];

  constructor(
    private readonly frame: Triangular,
    context: Context,
  ) {
    this.pivots = echelonForm(frame, context);
  }

  private outward({ matrix }: ExactElement): IntMatrix {
    return multiply(multiply(this.frame.basis, matrix), this.frame.inverse);
  }

  wordOf(matrix: IntMatrix, context: Context): Word | null {
    let rest = multiply(multiply(this.frame.inverse, matrix, context), this.frame.basis, context);
    if (rest.some((row, i) => row.some((x, j) => j <= i && x !== BigInt(i === j)))) return null;
    let word = EMPTY_WORD;
    for (const { place, pivot } of this.pivots) {
      context.checkpoint();
      const [entry, lead] = [rest, pivot.matrix].map((g) => g[place[0]][place[1]]);
      if (entry % lead !== 0n) return null;
      const power = raised(pivot, entry / lead, context);
      rest = multiply(power.inverse, rest, context);
      word = productWord(word, power.word);
    }
    return isIdentity(rest) ? word : null;
  }

  /**
   * Fixes one coordinate of u after another, from the end that no element changes. On the elements that keep those
   * before it, the change in a coordinate is additive. Null if v is not in the orbit.
   */
  private descend(
    vectors: IntVector[],
    action: Action,
    context: Context,
  ): { element: ExactElement; stabilizer: ExactElement[] } | null {
    // On rows, g acts from the left as u ↦ u·g⁻¹.
    const act = (g: ExactElement, w: IntVector): IntVector =>
      apply(action === 'row' ? transpose(g.inverse) : g.matrix, w);
    const [u, v] = vectors.map((w) => apply(action === 'row' ? transpose(this.frame.basis) : this.frame.inverse, w));
    let stabilizer = this.pivots.map(({ pivot }) => pivot);
    let element = identityElement(u.length);
    for (const i of action === 'row' ? [...u.keys()] : [...u.keys()].reverse()) {
      const change = (g: ExactElement): bigint => act(g, u)[i] - u[i];
      const { carrier, kernel } = splitAlong(stabilizer, change, context);
      const needed = act(inverted(element), v)[i] - u[i];
      if (carrier ? needed % change(carrier) !== 0n : needed !== 0n) return null;
      if (carrier) element = timesPower(element, carrier, needed / change(carrier), context);
      stabilizer = kernel;
    }
    return { element: action === 'row' ? inverted(element) : element, stabilizer };
  }

  transporter(u: IntVector, v: IntVector, action: Action, context: Context): IntMatrix | null {
    const found = this.descend([u, v], action, context);
    return found && this.outward(found.element);
  }

  stabilizer(u: IntVector, action: Action, context: Context): IntMatrix[] {
    return this.descend([u, u], action, context)?.stabilizer.map((g) => this.outward(g)) ?? [];
  }
}
