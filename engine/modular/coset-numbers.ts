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
import type { Element } from '../finite/residues/residue-space.ts';
import { multiplyOut, type PrimePower } from '../numbers/factor.ts';
import { lineCount, lineNumbering } from './projective-line.ts';

/** The entries a, b, c, d of a matrix, in [0, m) for the modulus m of the whole group. */
export type Residues = ArrayLike<number>;

/** D(unit)·T^shift, where `inverse` is that of the unit. */
interface Triangular {
  readonly unit: number;
  readonly inverse: number;
  readonly shift: number;
}

/** D(a)·T^shift is in the coset with the number `first`, and the next powers of T give the next numbers. */
interface UnitPlace {
  readonly first: number;
  readonly shift: number;
}

interface LineOrbit {
  readonly lines: number[];
  /** With T^width these generate the triangular matrices in F⁻¹HF. */
  readonly generators: Triangular[];
  width: number;
  units: Map<number, UnitPlace>;
}

const MOST_LINES = 2n ** 14n;
const FEW_GENERATORS = 4;
const LARGEST_MODULUS = 2n ** 30n;

const smallGcd = (a: number, b: number): number => (b === 0 ? a : smallGcd(b, a % b));

class CosetNumbering {
  /** The order of H modulo m. */
  readonly order: number;
  private readonly m: number;
  private readonly generators: readonly Residues[];
  private readonly lineOf: (x: number, y: number) => number;
  private readonly orbits: (LineOrbit | undefined)[];
  /** Four entries for each line: a matrix in H·F whose first column spans it. */
  private readonly frames: Int32Array;
  private numbered = 0;

  constructor(powers: readonly PrimePower[], generators: readonly Residues[]) {
    const count = Number(lineCount(powers));
    this.m = Number(multiplyOut(powers)) | 0;
    this.generators = generators.map((g) => Array.from(g, (entry) => entry % this.m));
    this.lineOf = lineNumbering(powers);
    this.orbits = new Array<LineOrbit | undefined>(count).fill(undefined);
    this.frames = new Int32Array(4 * count);
    const { lines, units, width } = this.openOrbit(1, 0, 0, 1);
    this.order = lines.length * units.size * (this.m / width);
  }

  /** Writes Hg as H·F·D(unit)·T^shift. For −g only the sign of the unit differs. */
  locate(g: Residues): Triangular & { orbit: LineOrbit } {
    const { m, frames } = this;
    const a = g[0] % m;
    const b = g[1] % m;
    const c = g[2] % m;
    const d = g[3] % m;
    const line = this.lineOf(a, c);
    const orbit = this.orbits[line] ?? this.openOrbit(a, b, c, d);
    const at = 4 * line;
    const unit = (frames[at + 3] * a + (m - frames[at + 1]) * c) % m;
    const inverse = (frames[at] * d + (m - frames[at + 2]) * b) % m;
    return { orbit, unit, inverse, shift: (((frames[at + 3] * b + (m - frames[at + 1]) * d) % m) * inverse) % m };
  }

  /** The number of the coset that was located, or of its negative. */
  numberOf({ orbit, unit, inverse, shift }: Triangular & { orbit: LineOrbit }, negated: boolean): number {
    const { m } = this;
    const signed = negated ? m - unit : unit;
    let place = orbit.units.get(signed);
    if (!place) {
      place = this.fillClass(orbit, signed, negated ? m - inverse : inverse);
      this.numbered += orbit.width;
    }
    return place.first + ((shift + m - place.shift) % orbit.width);
  }

  /** Lists the orbit of the first column's line, and collects Schreier's generators of its stabilizer. */
  private openOrbit(a: number, b: number, c: number, d: number): LineOrbit {
    const { m, frames, orbits } = this;
    const lines = [this.lineOf(a, c)];
    const units = new Map([[1, { first: this.numbered, shift: 0 }]]);
    const orbit: LineOrbit = { lines, generators: [], width: m, units };
    orbits[lines[0]] = orbit;
    frames.set([a, b, c, d], 4 * lines[0]);
    for (let i = 0; i < lines.length; i++) {
      const from = 4 * lines[i];
      for (const s of this.generators) {
        const w = (s[0] * frames[from] + s[1] * frames[from + 2]) % m;
        const x = (s[0] * frames[from + 1] + s[1] * frames[from + 3]) % m;
        const y = (s[2] * frames[from] + s[3] * frames[from + 2]) % m;
        const z = (s[2] * frames[from + 1] + s[3] * frames[from + 3]) % m;
        const line = this.lineOf(w, y);
        const to = 4 * line;
        if (orbits[line]) {
          const unit = (frames[to + 3] * w + (m - frames[to + 1]) * y) % m;
          const inverse = (frames[to] * z + (m - frames[to + 2]) * x) % m;
          this.addGenerator(
            orbit,
            unit,
            inverse,
            (((frames[to + 3] * x + (m - frames[to + 1]) * z) % m) * inverse) % m,
          );
        } else {
          orbits[line] = orbit;
          frames.set([w, x, y, z], to);
          lines.push(line);
        }
      }
    }
    this.numbered += orbit.width;
    return orbit;
  }

  private addGenerator(orbit: LineOrbit, unit: number, inverse: number, shift: number): void {
    const known = orbit.units.get(unit);
    if (known) {
      orbit.width = smallGcd(orbit.width, (shift + this.m - known.shift) % orbit.width);
      return;
    }
    orbit.generators.push({ unit, inverse, shift });
    orbit.units = new Map();
    this.fillClass(orbit, 1, 1);
  }

  /** Places the units that the generators reach from one, by D(u)·Tʲ · D(a)·Tᵏ = D(ua)·T^(k + j/a²). */
  private fillClass(orbit: LineOrbit, unit: number, inverse: number): UnitPlace {
    const { m, numbered: first } = this;
    const reached: Triangular[] = [{ unit, inverse, shift: 0 }];
    orbit.units.set(unit, { first, shift: 0 });
    for (const point of reached) {
      const scale = (point.inverse * point.inverse) % m;
      for (const step of orbit.generators) {
        const next = (step.unit * point.unit) % m;
        const shift = (point.shift + step.shift * scale) % m;
        const known = orbit.units.get(next);
        // Two ways to one unit differ by a multiple of the width.
        if (known) orbit.width = smallGcd(orbit.width, (shift + m - known.shift) % orbit.width);
        else {
          orbit.units.set(next, { first, shift });
          reached.push({ unit: next, inverse: (step.inverse * point.inverse) % m, shift });
        }
      }
    }
    return { first, shift: 0 };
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
  const few = (): Element[] => Array.from({ length: FEW_GENERATORS }, () => image.randomElement(random));
  // The table for all primes is the long one, so a few elements are tried first. The order shows whether they generate.
  const attempts = [
    { parts: space.components.map((power) => [power]), elements: () => image.generators },
    ...(image.generators.length > FEW_GENERATORS ? [{ parts: [space.components], elements: few }] : []),
    { parts: [space.components], elements: () => image.generators },
  ];
  for (const { parts, elements } of attempts) {
    if (parts.some((powers) => lineCount(powers) > MOST_LINES)) return null;
    const generators = elements().map((element) => space.toInteger(element).flat().map(Number));
    const tables = parts.map((powers) => new CosetNumbering(powers, generators));
    if (tables.reduce((whole, table) => whole * BigInt(table.order), 1n) !== order) continue;
    const radices = parts.map((powers, i) => Number(ambientOrder(image.scheme, 2, powers)) / tables[i].order);
    return (g, upToSign) => {
      let number = 0;
      let ofNegative = 0;
      for (let i = 0; i < tables.length; i++) {
        const located = tables[i].locate(g);
        number = number * radices[i] + tables[i].numberOf(located, false);
        if (upToSign) ofNegative = ofNegative * radices[i] + tables[i].numberOf(located, true);
      }
      return upToSign ? Math.min(number, ofNegative) : number;
    };
  }
  return null;
}
