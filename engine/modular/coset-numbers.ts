/**
 * Numbers for the cosets Hg of a subgroup of SL(2,Z/m), from tables that are filled as they are needed. This is many
 * times as fast as a stabilizer chain's key, where the projective line is short enough to be listed.
 *
 * Each H-orbit on the projective line has a frame F: the first matrix met whose first column spans one of its lines.
 * Then Hg = H·F·D(a)·Tᵏ for some D(a) = diag(a, 1/a). The triangular matrices in F⁻¹HF settle a up to a subgroup of
 * the units, and then k modulo a width. All the orbits share the tables, so they are not found by `Orbit`.
 */
import { ambientOrder } from '../ambient/group-scheme.ts';
import { Random } from '../computation/random.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Component, Element } from '../finite/residues/residue-space.ts';
import { multiplyOut, type PrimePower } from '../numbers/factor.ts';
import { smallGcd } from '../numbers/integers.ts';
import { SparseNumbering } from './numbering.ts';
import { lineCount, lineNumbering } from './projective-line.ts';

/** The entries a, b, c, d of a matrix, in [0, m) for the modulus m of the whole group. */
export type Residues = ArrayLike<number>;

/** D(unit)·T^shift, where `inverse` is that of the unit. */
interface Triangular {
  readonly unit: number;
  readonly inverse: number;
  readonly shift: number;
}

interface LineOrbit {
  /** A unit's key in this orbit is this plus the unit. */
  readonly firstKey: number;
  /** With T^width these generate the triangular matrices in F⁻¹HF. */
  readonly generators: Triangular[];
  width: number;
  /** The number of its lines. */
  length: number;
}

const MOST_LINES = 2n ** 14n;
const FEW_GENERATORS = 4;
const LARGEST_MODULUS = 2n ** 30n;

class CosetNumbering {
  /** The order of H modulo m. */
  readonly order: number;
  /** The number of the coset that was located last, and that of its negative if that was asked for. */
  number = 0;
  ofNegative = 0;
  private readonly m: number;
  private readonly lineOf: (x: number, y: number) => number;
  private readonly orbits: (LineOrbit | undefined)[];
  /** Four entries for each line: a matrix in H·F whose first column spans it. */
  private readonly frames: Int32Array;
  /**
   * Each unit met in an orbit has a place in the four lists below. D(unit)·T^shift is in the coset with the number `first`,
   * and the next powers of T give the next numbers.
   */
  private readonly places = new SparseNumbering();
  private readonly units: number[] = [];
  private readonly inverses: number[] = [];
  private readonly shifts: number[] = [];
  private readonly firsts: number[] = [];
  private orbitCount = 0;
  private numbered = 0;

  constructor(
    powers: readonly PrimePower[],
    private readonly generators: readonly Residues[],
  ) {
    const count = Number(lineCount(powers));
    this.m = Number(multiplyOut(powers)) | 0;
    this.lineOf = lineNumbering(powers);
    this.orbits = new Array<LineOrbit | undefined>(count).fill(undefined);
    this.frames = new Int32Array(4 * count);
    const { length, width } = this.openOrbit(1, 0, 0, 1);
    this.order = length * this.units.length * (this.m / width);
  }

  /** Writes Hg as H·F·D(unit)·T^shift. For −g only the sign of the unit differs. */
  locate(g: Residues, withNegative: boolean): void {
    const { m, frames, places } = this;
    const a = g[0] < m ? g[0] : g[0] % m;
    const b = g[1] < m ? g[1] : g[1] % m;
    const c = g[2] < m ? g[2] : g[2] % m;
    const d = g[3] < m ? g[3] : g[3] % m;
    const line = this.lineOf(a, c);
    const orbit = this.orbits[line] ?? this.openOrbit(a, b, c, d);
    const at = 4 * line;
    const unit = (frames[at + 3] * a + (m - frames[at + 1]) * c) % m;
    const inverse = (frames[at] * d + (m - frames[at + 2]) * b) % m;
    const shift = (((frames[at + 3] * b + (m - frames[at + 1]) * d) % m) * inverse) % m;
    const place = places.get(orbit.firstKey + unit) ?? this.openClass(orbit, unit, inverse);
    this.number = this.firsts[place] + ((shift + m - this.shifts[place]) % orbit.width);
    if (!withNegative) return;
    const other = places.get(orbit.firstKey + m - unit) ?? this.openClass(orbit, m - unit, m - inverse);
    this.ofNegative = this.firsts[other] + ((shift + m - this.shifts[other]) % orbit.width);
  }

  /** Places a unit and the others of its class. Gives its place. */
  private openClass(orbit: LineOrbit, unit: number, inverse: number): number {
    const place = this.addPlace(orbit, unit, inverse, 0);
    this.fillClass(orbit, place);
    this.numbered += orbit.width;
    return place;
  }

  /** Lists the orbit of the first column's line, and collects Schreier's generators of its stabilizer. */
  private openOrbit(a: number, b: number, c: number, d: number): LineOrbit {
    const { m, frames, orbits, generators } = this;
    const orbit: LineOrbit = { firstKey: m * this.orbitCount++, generators: [], width: m, length: 0 };
    const start = this.addPlace(orbit, 1, 1, 0);
    const lines = [this.addLine(orbit, this.lineOf(a, c), a, b, c, d)];
    for (let i = 0; i < lines.length; i++) {
      const from = 4 * lines[i];
      for (let k = 0; k < generators.length; k++) {
        const s = generators[k];
        const w = (s[0] * frames[from] + s[1] * frames[from + 2]) % m;
        const x = (s[0] * frames[from + 1] + s[1] * frames[from + 3]) % m;
        const y = (s[2] * frames[from] + s[3] * frames[from + 2]) % m;
        const z = (s[2] * frames[from + 1] + s[3] * frames[from + 3]) % m;
        const line = this.lineOf(w, y);
        if (!orbits[line]) {
          lines.push(this.addLine(orbit, line, w, x, y, z));
          continue;
        }
        const to = 4 * line;
        const unit = (frames[to + 3] * w + (m - frames[to + 1]) * y) % m;
        const inverse = (frames[to] * z + (m - frames[to + 2]) * x) % m;
        const shift = (((frames[to + 3] * x + (m - frames[to + 1]) * z) % m) * inverse) % m;
        if (this.meetsAgain(orbit, unit, shift)) continue;
        orbit.generators.push({ unit, inverse, shift });
        this.fillClass(orbit, start);
      }
    }
    this.numbered += orbit.width;
    orbit.length = lines.length;
    return orbit;
  }

  private addLine(orbit: LineOrbit, line: number, a: number, b: number, c: number, d: number): number {
    const { frames } = this;
    this.orbits[line] = orbit;
    frames[4 * line] = a;
    frames[4 * line + 1] = b;
    frames[4 * line + 2] = c;
    frames[4 * line + 3] = d;
    return line;
  }

  private addPlace(orbit: LineOrbit, unit: number, inverse: number, shift: number): number {
    const place = this.units.length;
    this.places.set(orbit.firstKey + unit, place);
    this.units.push(unit);
    this.inverses.push(inverse);
    this.shifts.push(shift);
    this.firsts.push(this.numbered);
    return place;
  }

  /** Has the unit a place already? Two ways to one unit differ by a multiple of the width, which is narrowed to fit. */
  private meetsAgain(orbit: LineOrbit, unit: number, shift: number): boolean {
    const place = this.places.get(orbit.firstKey + unit);
    if (place === undefined) return false;
    const excess = (shift + this.m - this.shifts[place]) % orbit.width;
    if (excess > 0) orbit.width = smallGcd(orbit.width, excess);
    return true;
  }

  /** Places the units that the generators reach from those at `start` and after, by D(u)·Tʲ · D(a)·Tᵏ = D(ua)·T^(k + j/a²). */
  private fillClass(orbit: LineOrbit, start: number): void {
    const { m, units, inverses, shifts } = this;
    for (let place = start; place < units.length; place++) {
      const scale = (inverses[place] * inverses[place]) % m;
      for (let k = 0; k < orbit.generators.length; k++) {
        const step = orbit.generators[k];
        const unit = (step.unit * units[place]) % m;
        const shift = (shifts[place] + step.shift * scale) % m;
        if (!this.meetsAgain(orbit, unit, shift))
          this.addPlace(orbit, unit, (step.inverse * inverses[place]) % m, shift);
      }
    }
  }
}

/** Gives the coset of g a number below the index. Up to sign, it is the lesser of those of g and −g. */
export type CosetNumbers = (g: Residues, upToSign: boolean) => number;

/**
 * Uses one table for each prime power if H is the product of its images modulo those, and else one table modulo m.
 * Null where the tables would be too long.
 */
export function cosetNumbers(image: FiniteGroup): CosetNumbers | null {
  const { space, order, index } = image;
  if (space.modulus > LARGEST_MODULUS || index > Number.MAX_SAFE_INTEGER) return null;
  const random = new Random(1);
  const entry = (x: Element, place: number): number => Number(space.entryOf(x, place)) | 0;
  const residuesAt = (powers: readonly Component[], x: Element): Residues =>
    powers.length === 1
      ? (x.parts[powers[0].position] as number[])
      : [entry(x, 0), entry(x, 1), entry(x, 2), entry(x, 3)];
  const few = (): Element[] => Array.from({ length: FEW_GENERATORS }, () => image.randomElement(random));
  // The table for all primes is the long one, so a few elements are tried first. The order shows whether they generate.
  const attempts = [
    { parts: space.components.map((power) => [power]), elements: () => image.generators },
    ...(image.generators.length > FEW_GENERATORS ? [{ parts: [space.components], elements: few }] : []),
    { parts: [space.components], elements: () => image.generators },
  ];
  for (const { parts, elements } of attempts) {
    if (parts.some((powers) => lineCount(powers) > MOST_LINES)) return null;
    const generators = elements();
    const tables = parts.map(
      (powers) =>
        new CosetNumbering(
          powers,
          generators.map((x) => residuesAt(powers, x)),
        ),
    );
    if (tables.reduce((whole, table) => whole * BigInt(table.order), 1n) !== order) continue;
    const radices = parts.map((powers, i) => Number(ambientOrder(image.scheme, 2, powers) / BigInt(tables[i].order)));
    return (g, upToSign) => {
      let number = 0;
      let ofNegative = 0;
      for (let i = 0; i < tables.length; i++) {
        const table = tables[i];
        table.locate(g, upToSign);
        number = number * radices[i] + table.number;
        ofNegative = ofNegative * radices[i] + table.ofNegative;
      }
      return upToSign ? Math.min(number, ofNegative) : number;
    };
  }
  return null;
}
