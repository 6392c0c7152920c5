// The action of SL(2,Z) on cosets, by the permutations of two generators.

import type { InvalidInput } from '../../computation/failures.ts';
import { LARGEST_GRAPH } from '../../modular/coset-graph.ts';
import { nameKey } from '../names.ts';
import { form } from './formed.ts';
import type { Formed } from './meanings.ts';
import type { Source } from './source.ts';
import type { Folded, Group, Node } from './syntax.ts';
import { argumentsOf, fold, isOperator, nameOf, rangeOf, runsOf, sideOfSquare } from './syntax.ts';

/** Sage's S2 is S and its L is T. Its S3 is S⁻¹T⁻¹, and its R is [1,0; 1,1] = S⁻¹T⁻¹S. */
const GENERATORS: ReadonlyMap<string, 's' | 't' | 's3' | 'r'> = new Map([
  ['s', 's'],
  ['s2', 's'],
  ['t', 't'],
  ['l', 't'],
  ['s3', 's3'],
  ['r', 'r'],
]);

/** The names of the arguments of calls that take permutations. */
const CALLS: ReadonlyMap<string, readonly string[]> = new Map([
  ['ArithmeticSubgroup_Permutation', ['L', 'R', 'S2', 'S3']],
  ['ModularSubgroup', ['s', 't']],
  ['ModularSubgroupViaRightAction', ['s', 't']],
]);

export const ONE_PERMUTATION = 'gives one permutation, but a group needs two: s and t, or two of S2, S3, L and R.';

const generatorOf = (node: Node | undefined): ReturnType<typeof GENERATORS.get> =>
  node?.kind === 'name' ? GENERATORS.get(nameKey(node.text).toLowerCase()) : undefined;

function pointsOf(node: Node | undefined, brackets: string): number[] | undefined {
  if (node?.kind !== 'group' || node.head || node.text !== brackets) return undefined;
  const points = node.children.filter(({ kind }) => kind !== 'comma' && kind !== 'newline');
  return points.every(({ kind, text }) => kind === 'number' && /^[1-9]\d*$/.test(text))
    ? points.map(({ text }) => Number(text))
    : undefined;
}

/** Where the permutation that starts at `start` ends. A list of n² numbers that is no permutation is a matrix. */
function endOfPermutation(nodes: readonly Node[], start: number): number {
  const first = nodes[start];
  if (first?.kind === 'group' && first.text === '"')
    return start + Number(endOfPermutation(first.children, 0) === first.children.length);
  const images = pointsOf(first, '[');
  if (images)
    return (
      start +
      Number(
        !sideOfSquare(images.length) ||
          (new Set(images).size === images.length && images.every((image) => image <= images.length)),
      )
    );
  let end = start;
  while (pointsOf(nodes[end], '(')) end++;
  return end;
}

export const isOnePermutation = (name: string, value: readonly Node[]): boolean =>
  GENERATORS.has(nameKey(name).toLowerCase()) && endOfPermutation(value, 0) === value.length;

/** The definitions `s = …, t = …` from `start` on, as their nodes without separators, and where they end. */
function definitionsAt(nodes: readonly Node[], start: number): { parts: Node[]; count: number; end: number } {
  const parts: Node[][] = [];
  let end = start;
  for (let at = start; generatorOf(nodes[at]) && ['assign', 'colon'].includes(nodes[at + 1]?.kind); ) {
    const stop = endOfPermutation(nodes, at + 2);
    if (stop === at + 2 || isOperator(nodes[stop])) break;
    parts.push([nodes[at], ...nodes.slice(at + 2, stop)]);
    end = stop;
    for (at = stop; ['comma', 'semicolon', 'newline'].includes(nodes[at]?.kind) || nodes[at]?.text === 'and'; ) at++;
  }
  return { parts: parts.flat(), count: parts.length, end };
}

/** The arguments of a call as definitions. A name among them stands for the permutation that it was `given`. */
function argumentsAsDefinitions(call: Group, given: readonly Node[]): Node[] | undefined {
  const names = CALLS.get(nameOf(call));
  const earlier = runsOf(given, ({ kind }) => kind === 'name');
  const parts = argumentsOf(call)
    .filter(([first]) => !/^(?:relabel|check)$/.test(first.text))
    .map((part, i): Node[] | undefined => {
      const isNamed = part[1]?.kind === 'assign';
      const name: Node = isNamed ? part[0] : { ...rangeOf(part), kind: 'name', text: names?.[i] ?? '', spaced: true };
      const written = part.slice(isNamed ? 2 : 0);
      const value = earlier.find(([{ text }]) => written.length === 1 && text === written[0].text)?.slice(1) ?? written;
      return generatorOf(name) && value.length > 0 && endOfPermutation(value, 0) === value.length
        ? [name, ...value]
        : undefined;
    });
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Makes one node of two or more permutations, whose parts are each name with its cycles or its list after it. */
export function foldPermutations(nodes: readonly Node[]): Node[] {
  const result: Node[] = [];
  let given: Node[] = [];
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const inCall = node.kind === 'group' && CALLS.has(nameOf(node)) ? argumentsAsDefinitions(node, given) : undefined;
    const found = generatorOf(node) && definitionsAt(nodes, i);
    // One list alone may be a vector, but cycles side by side are nothing else.
    if (found && (found.count > 1 || (found.parts.length > 2 && !found.parts[2].spaced))) {
      given = found.parts;
      result.push(fold('permutations', nodes.slice(i, found.end), found.parts));
      i = found.end - 1;
    } else result.push(inCall ? fold('permutations', [node], inCall) : node);
  }
  return result;
}

/** The image of each point that is named, with points from 1. */
function movesOf(value: readonly Node[], source: Source): Map<number, number> {
  const [first] = value;
  if (first?.kind === 'group' && first.text === '"') return movesOf(first.children, source);
  const images = pointsOf(first, '[');
  const cycles = images ? [] : value.map((cycle) => pointsOf(cycle, '(') ?? []);
  const moves =
    images?.map((image, i) => [i + 1, image] as const) ??
    cycles.flatMap((cycle) => cycle.map((point, i) => [point, cycle[(i + 1) % cycle.length]] as const));
  const seen = new Set<number>();
  for (const [, image] of moves) {
    const largest = images?.length ?? LARGEST_GRAPH;
    const fault = seen.has(image)
      ? `has ${image} twice, so it is not a permutation`
      : image > largest && `has a point past ${images ? 'its length' : 'the limit'} of ${largest}`;
    if (fault) throw source.fault(`${source.cite(rangeOf(value))} ${fault}.`, rangeOf(value));
    seen.add(image);
  }
  return new Map(moves);
}

/** Images of 0, 1, …. Products are read from left to right, since the action is on the right. */
type Permutation = number[];

const times = (...factors: Permutation[]): Permutation => factors.reduce((p, q) => p.map((image) => q[image]));

function inverse(p: Permutation): Permutation {
  const result = p.slice();
  for (const [point, image] of p.entries()) result[image] = point;
  return result;
}

export function readPermutations(folded: Folded, source: Source): Formed {
  const definitions = runsOf(folded.parts, ({ kind }) => kind === 'name');
  const fault = (rest: string): InvalidInput => source.fault(`${source.cite(folded)} ${rest}`, folded);
  if (new Set(definitions.map(([name]) => generatorOf(name))).size < definitions.length)
    throw fault('gives the permutation of one generator twice.');
  const moves = definitions.map(([name, ...value]) => [generatorOf(name), movesOf(value, source)] as const);
  let size = 1;
  for (const [, images] of moves) for (const point of images.keys()) size = Math.max(size, point);
  // A transitive action moves each point, so a huge number among few points is refused before it costs memory.
  if (size > 1 + moves.reduce((sum, [, images]) => sum + images.size, 0))
    throw fault(`is not transitive: it names ${size}, but not all the points below it.`);
  const known = new Map(
    moves.map(([name, images]) => [name, Array.from({ length: size }, (_, i) => (images.get(i + 1) ?? i + 1) - 1)]),
  );
  const [s2, l, s3, r] = (['s', 't', 's3', 'r'] as const).map((name) => known.get(name));
  const s =
    s2 ??
    (l && r ? times(inverse(l), r, inverse(l)) : l && s3 ? inverse(times(s3, l)) : s3 && r && times(inverse(s3), r));
  const t = l ?? (s && s3 ? inverse(times(s, s3)) : s && r && times(s, inverse(r), inverse(s)));
  if (!s || !t) throw fault(ONE_PERMUTATION);
  const agrees = (p: Permutation | undefined, q: Permutation): boolean => !p || p.every((image, i) => image === q[i]);
  if (!agrees(s3, inverse(times(t, s))) || !agrees(r, times(inverse(times(t, s)), s)))
    throw fault('breaks the relations S3 = S2⁻¹·L⁻¹ and R = S3·S2 of SL(2,Z).');
  const permutations = { s: s.map((image) => image + 1), t: t.map((image) => image + 1) };
  return form({ kind: 'permutations', permutations }, folded, [{ n: 2, range: folded }], source);
}
