import { useState } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Point } from './shapes.ts';

/** A point of the half-plane whose coordinates are taken to be the decimals with this many places. */
export interface DecimalPoint extends Point {
  readonly places: number;
}

export interface Carried {
  readonly from: DecimalPoint;
  readonly to: Point;
  readonly answer: Ok<'reducePoint'>;
}

const MOST_PLACES = 12;

/** Rounds a point to about the size of a pixel, and keeps it above the axis. */
export function toDecimalPoint({ x, y }: Point, resolution: number): DecimalPoint {
  const height = Math.max(y, resolution);
  const places = Math.min(MOST_PLACES, Math.max(2, Math.ceil(-Math.log10(resolution))));
  return { x: Number(x.toFixed(places)), y: Math.max(10 ** -places, Number(height.toFixed(places))), places };
}

const exact = (value: number, places: number): string => `${Math.round(value * 10 ** places)}/${10 ** places}`;

function approximate(fraction: string): number {
  const [numerator, denominator = 1] = fraction.split('/').map(Number);
  return numerator / denominator;
}

/** Where H carries the point. While it is dragged, one job runs at a time, and the last answer stays on show. */
export function useCarriedPoint(group: GroupInput, point: DecimalPoint | null): Carried | null {
  const [asked, setAsked] = useState(point);
  const [carried, setCarried] = useState<Carried | null>(null);
  const coordinates = asked && { x: exact(asked.x, asked.places), y: exact(asked.y, asked.places) };
  const { outcome, answer } = useJob(coordinates ? { op: 'reducePoint', group, ...coordinates } : undefined, {
    prove: false,
  });
  if (asked && answer && answer !== carried?.answer) {
    setCarried({ from: asked, to: { x: approximate(answer.x), y: approximate(answer.y) }, answer });
  }
  if (asked !== point && (outcome || !asked)) setAsked(point);
  return point && carried;
}
