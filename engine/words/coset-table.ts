import type { Search } from '../computation/search.ts';
import { enlarged, type Labels } from './labels.ts';

const FIRST_CAPACITY = 256;
const STEPS_BETWEEN_PAUSES = 20_000;

/**
 * Todd–Coxeter enumeration of the right cosets of H, by Felsch's strategy. Coset 1 is H, and 0 marks a missing edge.
 * With `labels`, each edge c → d by a letter x holds the h in H with rep(c)·x = h·rep(d), for coset representatives rep.
 */
export class CosetTable {
  /** How many cosets have been defined, and how many of them are still distinct. */
  defined = 1;
  alive = 1;
  readonly letters: number;
  edges: Int32Array;
  edgeLabels: Int32Array;
  /** A coset found equal to an earlier one points to it: rep(c) = mergeLabels[c]·rep(merged[c]). */
  private merged: Int32Array = new Int32Array(FIRST_CAPACITY);
  private mergeLabels: Int32Array;
  /** Edges whose relators are still to be scanned, and merged cosets whose edges are still to be moved. */
  private readonly deductions: number[] = [];
  private readonly dying: number[] = [];

  /** The work since the last pause. */
  private steps = 0;

  constructor(
    private readonly rotations: readonly Int32Array[][],
    private readonly mostBytes: number,
    readonly labels: Labels | null,
  ) {
    this.letters = rotations.length;
    this.edges = new Int32Array(FIRST_CAPACITY * this.letters);
    this.edgeLabels = new Int32Array(labels ? this.edges.length : 0);
    this.mergeLabels = new Int32Array(labels ? FIRST_CAPACITY : 0);
  }

  /** The product of a label and that of an edge. */
  private along(label: number, edge: number): number {
    return this.labels ? this.labels.multiply(label, this.edgeLabels[edge]) : 0;
  }

  private link(from: number, letter: number, to: number, label: number): void {
    const [edge, back] = [from * this.letters + letter, to * this.letters + (letter ^ 1)];
    this.edges[edge] = to;
    this.edges[back] = from;
    if (this.labels) {
      this.edgeLabels[edge] = label;
      this.edgeLabels[back] = -label;
    }
    this.deductions.push(edge);
  }

  /** Adds a coset at the end of a missing edge. False when memory is used up. */
  private define(from: number, letter: number): boolean {
    if (this.defined + 1 === this.merged.length) {
      const bytesEach = 4 * (this.letters + 1) * (this.labels ? 2 : 1);
      const room = Math.floor((this.mostBytes - (this.labels?.bytes ?? 0)) / bytesEach);
      // Old and new table coexist during the copy, so go to full size while the old one is still small.
      const capacity = 4 * this.merged.length > room ? room : 2 * this.merged.length;
      if (capacity <= this.merged.length) return false;
      this.edges = enlarged(this.edges, capacity * this.letters);
      this.merged = enlarged(this.merged, capacity);
      if (this.labels) {
        this.edgeLabels = enlarged(this.edgeLabels, capacity * this.letters);
        this.mergeLabels = enlarged(this.mergeLabels, capacity);
      }
    }
    this.alive++;
    this.link(from, letter, ++this.defined, 0);
    return true;
  }

  /** The living coset that this one equals. Afterwards it points there directly, with the label to match. */
  private survivor(coset: number): number {
    const { merged, mergeLabels } = this;
    if (merged[coset] === 0) return coset;
    for (let next = merged[coset]; merged[next] !== 0; next = merged[coset]) {
      if (this.labels) mergeLabels[coset] = this.labels.multiply(mergeLabels[coset], mergeLabels[next]);
      merged[coset] = merged[next];
    }
    return merged[coset];
  }

  /** Turns a label from a to b into one between their survivors. Precondition: `survivor` has been called on both. */
  private betweenSurvivors(a: number, label: number, b: number): number {
    const { labels, mergeLabels } = this;
    return labels ? labels.multiply(labels.multiply(-mergeLabels[a], label), mergeLabels[b]) : 0;
  }

  /** Records that rep(a) = label·rep(b). */
  private merge(a: number, b: number, label: number): void {
    const [x, y] = [this.survivor(a), this.survivor(b)];
    if (x === y) return;
    const later = Math.max(x, y);
    if (this.labels) this.mergeLabels[later] = (x > y ? 1 : -1) * this.betweenSurvivors(a, label, b);
    this.merged[later] = Math.min(x, y);
    this.dying.push(later);
    this.alive--;
  }

  private moveEdges(dead: number): void {
    const { edges, letters } = this;
    for (let letter = 0; letter < letters; letter++) {
      const end = edges[dead * letters + letter];
      if (end === 0) continue;
      edges[end * letters + (letter ^ 1)] = 0;
      const [from, to] = [this.survivor(dead), this.survivor(end)];
      const [out, back] = [from * letters + letter, to * letters + (letter ^ 1)];
      if (edges[out] === to) continue;
      const label = this.betweenSurvivors(dead, this.along(0, dead * letters + letter), end);
      if (edges[out] !== 0) this.merge(to, edges[out], this.along(-label, out));
      else if (edges[back] !== 0) this.merge(from, edges[back], this.along(label, back));
      else this.link(from, letter, to, label);
    }
  }

  /** The label across the gap that `scan` left: F⁻¹·h·B, for the labels F of its forward and B of its backward path. */
  private labelAcross(coset: number, word: Int32Array, i: number, j: number, h: number): number {
    if (!this.labels) return 0;
    let label = h;
    for (let k = 0, at = coset; k < i; at = this.edges[at * this.letters + word[k++]]) {
      label = -this.along(-label, at * this.letters + word[k]);
    }
    for (let k = word.length - 1, at = coset; k > j; at = this.edges[at * this.letters + (word[k--] ^ 1)]) {
      label = this.along(label, at * this.letters + (word[k] ^ 1));
    }
    return label;
  }

  /**
   * Traces rep(coset)·word = h·rep(coset) from both ends. Paths that meet merge their ends, and a gap of one letter
   * is filled. Returns the first missing edge of a longer gap, or else 0.
   */
  private scan(coset: number, word: Int32Array, h: number): number {
    const { edges, letters } = this;
    let front = coset;
    let back = coset;
    let i = 0;
    let j = word.length - 1;
    for (; i <= j; i++) {
      const next = edges[front * letters + word[i]];
      if (next === 0) break;
      front = next;
    }
    for (; j >= i; j--) {
      const next = edges[back * letters + (word[j] ^ 1)];
      if (next === 0) break;
      back = next;
    }
    if (j > i) return front * letters + word[i];
    if (j === i) this.link(front, word[i], back, this.labelAcross(coset, word, i, j, h));
    else if (front !== back) this.merge(front, back, this.labelAcross(coset, word, i, j, h));
    return 0;
  }

  /** Draws the consequences of new edges and merged cosets. False if a pause is due before all are drawn. */
  private settle(): boolean {
    const { deductions, dying, letters } = this;
    while (this.steps < STEPS_BETWEEN_PAUSES) {
      this.steps += 10 + 0.7 * letters;
      if (dying.length > 0) {
        this.moveEdges(dying.pop() as number);
        continue;
      }
      const edge = deductions.pop();
      if (edge === undefined) return true;
      const coset = (edge / letters) | 0;
      if (this.merged[coset] !== 0) continue;
      const words = this.rotations[edge - coset * letters];
      for (let k = 0; k < words.length && dying.length === 0; k++) this.scan(coset, words[k], 0);
      if (dying.length > 0) deductions.push(edge);
    }
    return false;
  }

  /** False when memory is used up. */
  private *settleWithPauses(): Search<boolean> {
    do {
      yield this.steps;
      this.steps = 0;
      if ((this.labels?.bytes ?? 0) > this.mostBytes / 2) return false;
    } while (!this.settle());
    return true;
  }

  /** `subgroup` spells the generators of H, with labels 1, 2, …. True if the table closes within its memory. */
  *enumerate(subgroup: readonly Int32Array[]): Search<boolean> {
    const { letters } = this;
    for (const [i, word] of subgroup.entries()) {
      for (let gap = this.scan(1, word, i + 1); gap !== 0; gap = this.scan(1, word, i + 1)) {
        if (!this.define((gap / letters) | 0, gap % letters)) return false;
      }
      if (!(yield* this.settleWithPauses())) return false;
    }
    for (let coset = 1; coset <= this.defined; coset++) {
      for (let letter = 0; letter < letters && this.merged[coset] === 0; letter++) {
        if (this.edges[coset * letters + letter] !== 0) continue;
        if (!this.define(coset, letter)) return false;
        if (!this.settle() && !(yield* this.settleWithPauses())) return false;
      }
    }
    return true;
  }
}
