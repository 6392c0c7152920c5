// The functions that a script defines. They are never run, and their bodies describe no group.

import { mentionsIn } from './mentions.ts';
import { isLinearGroup } from './qualifiers.ts';
import type { Source } from './source.ts';
import type { Group, Node } from './syntax.ts';
import { argumentsOf, fold, has, isSign, nameOf, rangeOf, someWithin, withoutBlanks } from './syntax.ts';
import { GENERATOR_LIST, isSymbol } from './vocabulary.ts';

interface Definition {
  readonly parameters: readonly string[];
  readonly body: readonly Node[];
}

const isEnd = ({ kind }: Node): boolean => kind === 'semicolon' || kind === 'newline';
const isBlock = (node: Node | undefined): boolean => node?.kind === 'group' && nameOf(node) === 'function';

/** Each with the sign that ends it. `:= function(…) … end` is one, and a line that ends in an arrow goes on. */
function statementsOf(nodes: readonly Node[]): Node[][] {
  const statements: Node[][] = [[]];
  const lastEnd = nodes.findLastIndex((node) => nameOf(node) === 'end');
  let depth = 0;
  nodes.forEach((node, i) => {
    statements[statements.length - 1].push(node);
    if (isBlock(node) && nodes[i - 1]?.text === ':=' && i < lastEnd) depth++;
    else if (depth > 0 && nameOf(node) === 'end' && !/^(?:if|for|while)$/.test(nameOf(nodes[i + 1]))) depth--;
    else if (depth === 0 && isEnd(node) && !isSign(nodes[i - 1], '->')) statements.push([]);
  });
  return statements;
}

/** `x -> …`, `lambda x: …`, `func< x | … >` or `function(x) … end`. */
function asFunction(value: readonly Node[]): Definition | undefined {
  const [first, second] = value;
  const cutAt = (nodes: readonly Node[], at: number): Definition => ({
    parameters: nodes
      .slice(0, Math.max(at, 0))
      .flatMap((node) => (node.kind === 'group' ? node.children : [node]))
      .map(nameOf)
      .filter(Boolean),
    body: nodes.slice(at + 1),
  });
  const cutAtFirst = (nodes: readonly Node[], sign: Node['kind']): Definition =>
    cutAt(
      nodes,
      nodes.findIndex(({ kind }) => kind === sign),
    );
  if (isSign(second, '->') || isBlock(first)) return cutAt(isBlock(first) ? [first, ...value] : value, 1);
  // The lexicon spells the word lambda as it spells \lambda.
  if (/^(?:lambda|λ)$/.test(nameOf(first)) && has(value, 'colon')) return cutAtFirst(value.slice(1), 'colon');
  if (nameOf(first) !== 'func') return undefined;
  // Magma's # looks like a comment, and may hide the closing bracket.
  return cutAtFirst(first.kind === 'group' ? first.children : value.slice(1), 'bar');
}

function callsIn(nodes: readonly Node[]): Group[] {
  return nodes.flatMap((node) => (node.kind === 'group' ? [node, ...callsIn(node.children)] : []));
}

/** `mod m` or `in GL(n, Z/m)`, for a call of a function that works modulo m. */
function qualifierOf(call: Group, called: Definition | undefined, source: Source): Node | undefined {
  if (!called) return undefined;
  source.deadline.checkpoint();
  const { parameters, body } = called;
  const written = mentionsIn(body).find(({ kind }) => kind === 'modulus')?.nodes;
  if (written?.length !== 1) return undefined;
  const at = parameters.indexOf(nameOf(written[0]));
  const parts = at < 0 ? written : argumentsOf(call)[at];
  if (!parts) return undefined;
  const modulus = fold('modulus', [call], parts);
  const value = body[body.length - 1];
  if (value.kind !== 'group' || !isLinearGroup(value) || nameOf(value) !== 'GL') return modulus;
  const sizeAndComma = value.children.slice(0, value.children.findIndex(({ kind }) => kind === 'comma') + 1);
  return fold('ambient', [call], [{ ...value, ...rangeOf([call]), children: [...sizeAndComma, modulus] }]);
}

/**
 * Drops the definitions of functions. A script that lists its `gens` and then calls a function that works modulo m is
 * about those generators modulo m: the modulus takes the place of all that depends on such calls.
 */
export function withoutPrograms(nodes: Node[], source: Source): Node[] {
  const functions = new Map<string, Definition>();
  const computed = new Set<string>();
  let [hasList, hasModulus] = [false, false];
  const kept = statementsOf(nodes).flatMap((statement) => {
    source.deadline.checkpoint();
    const name = statement[1]?.kind === 'assign' ? nameOf(statement[0]) : '';
    const value = statement.slice(name ? 2 : 0).filter((node) => !isEnd(node));
    const ends = statement.slice(-1).filter(isEnd);
    const definition = name ? asFunction(value) : undefined;
    const isComputed = computed.size > 0 && someWithin(value, (node) => computed.has(nameOf(node)));
    if (definition) {
      if (functions.size === 0) source.remark(statement[0], 'is a function. Functions are not run.');
      functions.set(name, definition);
      if (isComputed || mentionsIn(value).some(({ kind }) => kind === 'modulus')) computed.add(name);
      return ends;
    }
    hasList ||= GENERATOR_LIST.test(name);
    const calls = functions.size > 0 ? callsIn(value) : [];
    const isRow = (node: Node): boolean => node.kind === 'group' && node.text === '[' && !node.head;
    const addsMatrices =
      GENERATOR_LIST.test(name) ||
      calls.some((call) => isRow(call) && withoutBlanks(call.children).slice(0, 1).some(isRow));
    const qualifier = hasModulus
      ? undefined
      : calls.map((call) => qualifierOf(call, functions.get(nameOf(call)), source)).find(Boolean);
    if (!hasList || !isComputed || addsMatrices || !(hasModulus || qualifier)) {
      const mayGenerate = isSymbol(name) || GENERATOR_LIST.test(name);
      const call = mayGenerate && calls.find((each) => functions.has(nameOf(each)));
      if (call) throw source.fault(`${source.cite(call)} calls a function, and none is run. Write its value.`, call);
      return statement;
    }
    if (name) computed.add(name);
    if (!qualifier) return ends;
    source.remark(qualifier, 'gives the modulus of the listed generators. What the script computes was passed over.');
    hasModulus = true;
    return [qualifier, ...ends];
  });
  return functions.size > 0 ? kept : nodes;
}
