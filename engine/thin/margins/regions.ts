import type { Search } from '../../computation/search.ts';
import type { Lens } from './lens.ts';
import { appended, type LetterString, type ReducedWords } from './reduced-words.ts';
import { contraction, image, inner, type Point, type RoughMatrix, stretched, unit } from './rough.ts';
import { type ProductCount, RoughCone } from './rough-cone.ts';

/** Holds the points that are reached by the reduced words that end in `memory`. */
export interface GrowingRegion {
  readonly memory: LetterString;
  /** A unit vector. Rays are scaled to have the inner product 1 with it. */
  readonly centre: Point;
  /** That of the simplex which it was at first. */
  readonly radius: number;
  /** A point that falls outside is moved away from the middle by this share of its distance, and becomes a ray. */
  readonly margin: number;
  cone: RoughCone;
  /** The squared tangent of the largest angle between the centre and a point that arrived. */
  width: number;
  /** For each letter, once known: the region that it leads to and on which side, or null if a rule applies. */
  readonly moves: ({ readonly target: GrowingRegion; readonly sign: number } | null | undefined)[];
  /** The points that come straight from the start. */
  readonly entries: Point[];
  /** With more rays than this, it is time to drop those that lie inside. */
  tidyAt: number;
}

/** A region that reaches 76° from its centre is too wide. */
const MOST_WIDTH = 16;
/** Regions that go on creeping outwards, past the rays of this many simplices each, are better split than followed. */
const MOST_SIMPLICES = 20;
/** The margin of a region for n = 3, before it is divided by one more than the length of its memory. */
const MARGIN = 0.17;
/** So many multiplications in floating point count as one step of the budget. */
const PRODUCTS_PER_STEP = 20;

/** The corners of a regular simplex round a unit vector: the standard one, reflected into place. */
function simplexAround(centre: Point, radius: number): Point[] {
  const n = centre.length;
  const side = centre.reduce((a, b) => a + b) < 0 ? -1 : 1;
  const mirror = unit(centre.map((x) => x + side / Math.sqrt(n)));
  return centre.map((_, i) => {
    const corner = centre.map((_, j) => (i === j ? 1 : 0) - 1 / n);
    const along = 2 * inner(corner, mirror);
    return centre.map((x, j) => x + radius * (corner[j] - along * mirror[j]));
  });
}

const middleOf = (rays: readonly Point[]): Point =>
  rays[0].map((_, i) => rays.reduce((sum, ray) => sum + ray[i], 0) / rays.length);

const awayFrom = (middle: Point, point: Point, share: number): Point =>
  point.map((x, i) => x + share * (x - middle[i]));

/** Scales a point to have the inner product 1 with the centre. */
export const inChart = (point: Point, centre: Point): Point => stretched(point, 1 / inner(point, centre));

/**
 * One attempt to grow regions until each letter maps each into the next.
 *
 * `short` holds the words that are too short to be the memory of a region, and with each word all its parts. The memory
 * after a word is its shortest ending that is not short, which the memory before it and the last letter determine. The
 * image of the start under a short word is a region by itself: a single point.
 */
export class MarginGrowth {
  readonly regions = new Map<LetterString, GrowingRegion>();
  /** The short words that were met, and where they take the start. */
  readonly openings = new Map<LetterString, Point>();
  /** The left sides of the rules that were used. */
  readonly leftSides = new Set<LetterString>();
  /** For each ray, the integer vector of which it is a multiple. */
  readonly integers = new Map<Point, Point>();
  readonly meter: ProductCount = { products: 0 };
  readonly letters: RoughMatrix[];
  private readonly waiting: { region: GrowingRegion; ray: Point }[] = [];

  constructor(
    private readonly words: ReducedWords,
    private readonly lens: Lens,
    private readonly short: ReadonlySet<LetterString>,
    private readonly leastRadius: number,
  ) {
    this.letters = words.letters.map(lens.view);
  }

  takeSteps(): number {
    const steps = this.meter.products / PRODUCTS_PER_STEP + this.words.takeSteps();
    this.meter.products = 0;
    return steps;
  }

  /** The word followed by the letter, or null if a rule applies. */
  private continued(word: LetterString, letter: number): LetterString | null {
    const leftSide = this.words.leftSideEnding(appended(word, letter));
    if (leftSide === null) return appended(word, letter);
    this.leftSides.add(leftSide);
    return null;
  }

  /** Moves a point to a grid so fine that it stays well within the margin of a region of that radius. */
  private rayNear(point: Point, centre: Point, radius: number, margin: number): Point {
    const n = point.length;
    const scale = (n * Math.sqrt(n)) / (margin * radius);
    const integers = point.map((x) => Math.round(x * scale));
    const ray = inChart(integers, centre);
    this.integers.set(ray, integers);
    this.meter.products += 400;
    return ray;
  }

  /** The region for a word that is not short. A new one starts as a simplex round the point. */
  private regionAfter(word: LetterString, point: Point): GrowingRegion {
    let memory = '';
    while (this.short.has(memory)) memory = word.slice(-memory.length - 1);
    const known = this.regions.get(memory);
    if (known) return known;
    const centre = unit(point);
    // A simplex that holds the thin directions from the outset saves rays, and the more so as n grows.
    const share = point.length === 3 ? 0.25 : 0.4;
    const radius = Math.max(this.leastRadius, share * contraction(this.lens.view(this.words.value(memory))));
    // Memories are long where words contract slowly, and there margins must be small.
    const margin = (MARGIN * Math.min(point.length - 2, 4)) / (memory.length + 1);
    const rays = simplexAround(centre, radius).map((corner) => this.rayNear(corner, centre, radius, margin));
    const cone = RoughCone.of(rays, this.meter) as RoughCone;
    const region = { memory, centre, radius, margin, cone, width: 0, moves: [], entries: [], tidyAt: 3 * point.length };
    this.regions.set(memory, region);
    for (const ray of rays) this.waiting.push({ region, ray });
    this.meter.products += 400 * point.length * point.length;
    return region;
  }

  /** Grows the region until it holds the point. False if the point lies too far out, or on the other side. */
  private absorb(region: GrowingRegion, arrival: Point, sign: number): boolean {
    const { centre, cone } = region;
    const point = inChart(arrival, centre);
    const width = sign * inner(arrival, centre) > 0 ? inner(point, point) - 1 : MOST_WIDTH;
    region.width = Math.max(region.width, width);
    if (width >= MOST_WIDTH) return false;
    for (let share = region.margin; !cone.support(point); share *= 2) {
      if (share > 8) return false;
      const ray = this.rayNear(awayFrom(middleOf(cone.rays), point, share), centre, region.radius, region.margin);
      cone.rays.push(ray);
      this.waiting.push({ region, ray });
    }
    return true;
  }

  /** Drops the rays that others have overtaken. */
  private tidy(region: GrowingRegion): void {
    const { cone } = region;
    const middle = middleOf(cone.rays);
    cone.rays = cone.rays.filter((ray) => !cone.support(awayFrom(middle, ray, 1e-4)));
    region.tidyAt = cone.rays.length * 1.25 + 1;
  }

  /** Follows the start through the short words, into the regions. */
  private *open(word: LetterString, point: Point): Search<boolean> {
    this.openings.set(word, point);
    for (const [s, letter] of this.letters.entries()) {
      const next = this.continued(word, s);
      if (next === null) continue;
      const arrival = unit(image(letter, point));
      yield this.takeSteps() + 10;
      if (!arrival.every(Number.isFinite)) return false;
      if (this.short.has(next)) {
        if (!(yield* this.open(next, arrival))) return false;
        continue;
      }
      const region = this.regionAfter(next, arrival);
      region.entries.push(inChart(arrival, region.centre));
      if (!this.absorb(region, arrival, Math.sign(inner(arrival, region.centre)))) return false;
    }
    return true;
  }

  /** Maps a ray by each letter that may follow. */
  private spread(region: GrowingRegion, ray: Point): boolean {
    return this.letters.every((letter, s) => {
      if (region.moves[s] === null) return true;
      const arrival = image(letter, ray);
      this.meter.products += 200 + 2 * ray.length * ray.length;
      if (!(inner(arrival, arrival) > 0)) return false;
      if (region.moves[s] === undefined) {
        const next = this.continued(region.memory, s);
        const target = next === null ? null : this.regionAfter(next, arrival);
        region.moves[s] = target && { target, sign: Math.sign(inner(arrival, target.centre)) };
      }
      const move = region.moves[s];
      return !move || this.absorb(move.target, arrival, move.sign);
    });
  }

  /** True if the regions stop growing, and false if they get too wide. */
  *run(start: Point): Search<boolean> {
    if (!(yield* this.open('', start))) return false;
    for (const [count, { region, ray }] of this.waiting.entries()) {
      if (region.cone.rays.length > region.tidyAt) this.tidy(region);
      if (region.cone.rays.includes(ray) && !this.spread(region, ray)) return false;
      if (count > MOST_SIMPLICES * start.length * (this.regions.size + 8)) return false;
      if (count % 16 === 0) yield this.takeSteps();
    }
    return true;
  }
}
