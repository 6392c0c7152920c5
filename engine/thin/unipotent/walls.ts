// An invariant cone that holds the limit set lies on the positive side of every linear form that long words stretch, and
// of its pull-backs along the edges. The points on that side of all these walls form the largest invariant cone. So any
// such point may safely join the cones, and a limit point beyond a wall shows that no cones exist.

import { apply, type IntVector, multiply, transpose } from '../../linear/integer-matrix.ts';
import { productSteps } from '../../linear/size.ts';
import { image, inner, type Point, stretched, unit } from '../margins/rough.ts';
import type { Chart } from './chart.ts';
import { rounded } from './chart.ts';
import type { Cusp } from './cusps.ts';
import type { Meter } from './hull.ts';
import { composedWith, type Edge, edgeBetween, type Junction, type Network } from './network.ts';

/** A linear form, exactly and scaled to be 1 at the centre. */
export interface Wall {
  readonly exact: IntVector;
  readonly rough: Point;
  /** A bound for the rounding error of `rough` at a point of length 1. It counts in the point's favour. */
  readonly error: number;
}

export interface Clearance {
  /** The largest t for which point − t·centre is within the walls. It is negative for a point beyond them. */
  readonly room: number;
  readonly wall: Wall;
}

export interface Chamber {
  readonly chart: Chart;
  /** A mean of limit points. */
  centre: Point;
  /** A mean of walls. */
  form: Point;
  readonly walls: Wall[];
  /** The edges that leave the junction, and for each cusp some high powers and their limit. */
  readonly exits: Edge[];
}

/** Less room than this counts as none. */
export const NOISE = 1e-9;
const CENTRING_ROUNDS = 6;
/** A walk for new walls ends so many edges after its last success, and at the greater length in any case. */
const [PATIENCE, LONGEST_WALK] = [3, 16];
/** A new wall must take away this share of the room. */
const LEAST_GAIN = 0.05;

/** The walls that have been found so far. */
export class Walls {
  /** Set when a wall has a centre on its wrong side. */
  isCrossed = false;
  private readonly chambers = new Map<Junction, Chamber>();

  constructor(
    { flags }: Network,
    cusps: readonly Cusp[],
    private readonly meter: Meter,
  ) {
    for (const [junction, { point, form }] of flags)
      this.chambers.set(junction, {
        chart: junction.chart,
        centre: point,
        form,
        walls: [],
        exits: [...junction.leaving],
      });
    for (const { path, matrix, nilpotents } of cusps) {
      const { from } = path[0];
      const powers = [matrix];
      for (let i = 0; i < 4; i++) powers.push(multiply(powers[i], powers[i]));
      meter.steps += 10 * productSteps(powers[3]) + 6 * matrix.length * from.chart.steps;
      for (const jump of [powers[2], powers[4], nilpotents[nilpotents.length - 1]])
        this.at(from).exits.push(edgeBetween(from, from, jump));
    }
    const exits = [...this.chambers.values()].flatMap((chamber) => chamber.exits);
    for (let round = 0; round < CENTRING_ROUNDS && !this.isCrossed; round++) this.recentre(exits);
    for (const exit of this.isCrossed ? [] : exits)
      this.pull(exit, exit.to.chart.exactForm(rounded(this.at(exit.to).form, 2 ** 30)));
  }

  at(junction: Junction): Chamber {
    return this.chambers.get(junction) as Chamber;
  }

  /** Replaces centres and forms by the sums of their images, with weights that depend on no basis. */
  private recentre(exits: readonly Edge[]): void {
    const sums = new Map<Junction, { centre: Point; form: Point }>();
    for (const [junction, { centre }] of this.chambers)
      sums.set(junction, { centre: stretched(centre, 0), form: stretched(centre, 0) });
    for (const { from, to, rough } of exits) {
      const [point, form] = [image(rough, this.at(from).centre), composedWith(this.at(to).form, rough)];
      const weight = inner(form, this.at(from).centre);
      this.isCrossed ||= !(weight > 1e-100);
      const [centreSum, formSum] = [sums.get(to)?.centre as Point, sums.get(from)?.form as Point];
      for (let i = 0; i < point.length; i++) {
        centreSum[i] += point[i] / weight;
        formSum[i] += form[i] / weight;
      }
      this.meter.steps += point.length ** 2;
    }
    for (const [junction, { centre, form }] of sums)
      Object.assign(this.at(junction), { centre: unit(centre), form: unit(form) });
  }

  /** Adds the pull-back of a wall at the end of the edge to those at its beginning, and returns it. */
  pull({ from, matrix }: Edge, form: IntVector): IntVector {
    const exact = apply(transpose(matrix), form);
    this.meter.steps += 20 * form.length + productSteps(matrix, [form]) + from.chart.steps;
    if (!exact.some(Boolean)) return exact;
    const { centre, walls } = this.at(from);
    const rough = from.chart.form(exact);
    const atCentre = inner(rough, centre);
    if (atCentre > 0) walls.push({ exact, rough: stretched(rough, 1 / atCentre), error: 1e-14 / atCentre });
    else this.isCrossed = true;
    return exact;
  }

  private nearest(junction: Junction, point: Point): Clearance {
    const { walls } = this.at(junction);
    this.meter.rough(walls.length * point.length);
    let best = { wall: walls[0], room: Number.POSITIVE_INFINITY };
    for (const wall of walls) {
      const room = inner(wall.rough, point) + wall.error;
      if (room < best.room) best = { wall, room };
    }
    return best;
  }

  /** The exit and the wall behind it that leave the point least room, measured against the image of the centre. */
  private tightestExit(junction: Junction, point: Point, centre: Point): (Clearance & { exit: Edge }) | undefined {
    const size = Math.sqrt(Math.max(inner(point, point), inner(centre, centre)));
    let best: (Clearance & { exit: Edge }) | undefined;
    for (const exit of this.at(junction).exits) {
      const [movedPoint, movedCentre] = [image(exit.rough, point), image(exit.rough, centre)];
      const { walls } = this.at(exit.to);
      this.meter.rough(2 * point.length * (walls.length + 4 * point.length));
      for (const wall of walls) {
        const atCentre = inner(wall.rough, movedCentre);
        const room = (inner(wall.rough, movedPoint) + size * wall.error) / atCentre;
        if (atCentre > 100 * size * wall.error && (!best || room < best.room)) best = { exit, wall, room };
      }
    }
    return best;
  }

  /** The room at a point, after a greedy walk along the exits in search of nearer walls. */
  clearance(junction: Junction, point: Point): Clearance {
    const path: Edge[] = [];
    let best = { ...this.nearest(junction, point), length: 0 };
    let [here, moved, centre] = [junction, point, this.at(junction).centre];
    while (path.length < Math.min(best.length + PATIENCE, LONGEST_WALK)) {
      const next = this.tightestExit(here, moved, centre);
      if (!next) break;
      const { exit, wall, room } = next;
      path.push(exit);
      if (room < best.room - LEAST_GAIN * Math.abs(best.room) - NOISE) best = { wall, room, length: path.length };
      [here, moved, centre] = [exit.to, image(exit.rough, moved), image(exit.rough, centre)];
    }
    if (best.length === 0) return best;
    path.slice(0, best.length).reduceRight((form, exit) => this.pull(exit, form), best.wall.exact);
    return this.nearest(junction, point);
  }
}
