import { InvalidInput } from '../../computation/failures.ts';
import { LARGEST_GRAPH } from '../../modular/coset-graph.ts';
import { quote } from './read-values.ts';

/** The images of 1, 2, … under disjoint cycles such as "(1,2)(3 4 5)". */
export function readCycles(text: string, field: string): number[] {
  const images: number[] = [];
  for (const { 0: piece, 1: cycle, index: start } of text.matchAll(/\(([\d\s,]*)\)|\S/g)) {
    const refuse = (message: string): never => {
      throw new InvalidInput(message, { field, start, end: start + piece.length });
    };
    if (cycle === undefined) refuse(`A permutation must be cycles such as "(1,2)(3,4)", but it is ${quote(text)}.`);
    const points = (cycle.match(/\d+/g) ?? []).map(Number);
    for (const [i, point] of points.entries()) {
      if (point < 1 || point > LARGEST_GRAPH) refuse(`The points must lie between 1 and ${LARGEST_GRAPH}.`);
      if (images[point - 1]) refuse(`The point ${point} appears twice, but the cycles must be disjoint.`);
      images[point - 1] = points[(i + 1) % points.length];
    }
  }
  return Array.from(images, (image, i) => image ?? i + 1);
}
