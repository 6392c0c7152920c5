import { InvalidInput } from '../../engine/text.ts';

const CYCLES = /^(\s*\([\d\s,]*\))*\s*$/;
const IMAGES = /^\s*\[[\d\s,]*\]\s*$|^[\d\s,]*$/;

function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** The points that a permutation names, each with its image. */
function readMoves(text: string, field: string): Map<number, number> {
  if (!CYCLES.test(text) && !IMAGES.test(text)) {
    throw new InvalidInput('Write cycles, such as (1 2)(3 4), or a list of images, such as [2, 1, 4, 3].', { field });
  }
  const pairs = CYCLES.test(text)
    ? text.split(')').flatMap((cycle) => numbersIn(cycle).map((point, i, all) => [point, all[(i + 1) % all.length]]))
    : numbersIn(text).map((image, i) => [i + 1, image]);
  const images = new Set<number>();
  for (const [, image] of pairs) {
    if (image === 0) throw new InvalidInput('The points are numbered from 1, so 0 is not one of them.', { field });
    if (images.has(image)) throw new InvalidInput(`The point ${image} appears twice.`, { field });
    images.add(image);
  }
  const moves = new Map(pairs.map(([point, image]) => [point, image]));
  const missing = [...moves.keys()].find((point) => !images.has(point));
  if (missing !== undefined) throw new InvalidInput(`The point ${missing} is missing from the list.`, { field });
  return moves;
}

/** Two permutations, typed as cycles or as lists, as lists of the images of 1, 2, … on the same points. */
export function readPermutations(sText: string, tText: string): { s: number[]; t: number[] } {
  const s = readMoves(sText, 's');
  const t = readMoves(tText, 't');
  const degree = Math.max(1, new Set([...s.keys(), ...t.keys()]).size);
  const points = Array.from({ length: degree }, (_, i) => i + 1);
  const skipped = points.find((point) => !s.has(point) && !t.has(point));
  if (skipped !== undefined && s.size + t.size > 0) {
    const message = `Neither permutation moves the point ${skipped}. Number the points 1, 2, 3, … without gaps.`;
    throw new InvalidInput(message, { field: 't' });
  }
  return { s: points.map((point) => s.get(point) ?? point), t: points.map((point) => t.get(point) ?? point) };
}
