import type { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import type { Source } from './source.ts';
import { type Group, type Node, nameOf, rangeOf, runsOf, sideOfSquare, type Token } from './syntax.ts';
import { GAMMA, GROUP_CALL, LINEAR_GROUP, MATRIX_CALL } from './vocabulary.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>', '"': '"', begin: 'end' };

const SPACED_CALLS = [GROUP_CALL, MATRIX_CALL, LINEAR_GROUP, GAMMA];

export const NESTED_TOO_DEEP = `is past the limit: nesting is at most ${LIMITS.nesting} deep`;

/** Turns `\frac{1}{2}` and `\frac12` into (1/2). */
function foldFractions(nodes: Node[]): Node[] {
  const isFraction = (node: Node): boolean => node.kind === 'name' && /^\\(?:[dtcs]|nice)?frac$/.test(node.text);
  if (!nodes.some(isFraction)) return nodes;
  const rest = nodes.toReversed();
  const folded: Node[] = [];
  const takeArgument = (): Node[] => {
    const next = rest.pop();
    if (next?.kind !== 'number' || !/^\d\d/.test(next.text)) return next ? [next] : [];
    rest.push({ ...next, text: next.text.slice(1), spaced: false });
    return [{ ...next, text: next.text[0] }];
  };
  for (let node = rest.pop(); node; node = rest.pop()) {
    if (isFraction(node)) {
      const slash: Token = { ...node, kind: 'operator', text: '/' };
      const children = [...takeArgument(), slash, ...takeArgument()];
      folded.push({ ...rangeOf([node, ...children]), kind: 'group', text: '(', children, spaced: node.spaced });
    } else folded.push(node);
  }
  return folded;
}

/** Turns a TeX macro with n² arguments, such as `\mat{1}{2}{0}{1}`, into [1, 2; 0, 1]. */
function foldMacros(nodes: Node[]): Node[] {
  const isBraces = (node: Node | undefined): node is Group => node?.kind === 'group' && node.text === '{';
  const isMacro = (node: Node): boolean => isBraces(node) && nameOf(node).startsWith('\\');
  if (!nodes.some(isMacro)) return nodes;
  const isArgument = (node: Node): boolean => isBraces(node) && !node.head;
  return runsOf(nodes, (node, _, start) => !(isMacro(nodes[start]) && isArgument(node))).flatMap((run): Node[] => {
    const side = sideOfSquare(run.length);
    if (!side || !run.every(isBraces)) return run;
    const children = run.flatMap((cell, i): Node[] => [
      { ...rangeOf([cell]), kind: i % side ? 'comma' : 'semicolon', text: ',', spaced: false },
      ...cell.children,
    ]);
    return [{ ...rangeOf(run), kind: 'group', text: '[', children: children.slice(1), spaced: run[0].spaced }];
  });
}

/** A name right before a bracket is its head. A space may part them only for names that are known to be calls. */
function append(siblings: Node[], group: Group): void {
  const head = siblings.at(-1);
  const isCall =
    head?.kind === 'name' &&
    !head.text.endsWith('frac') &&
    !['begin', '"'].includes(group.text) &&
    (!group.spaced || (group.text !== '[' && SPACED_CALLS.some((call) => call.test(head.text))));
  if (isCall) siblings[siblings.length - 1] = { ...group, head, start: head.start, spaced: head.spaced };
  else siblings.push(group);
}

/** Pairs brackets. `<` and `>` are brackets only where they pair up, since they also compare. */
export function nestBrackets(tokens: readonly Token[], source: Source): Node[] {
  const open: { opener: Token; outside: Node[] }[] = [];
  let nodes: Node[] = [];

  function dropUnpairedAngles(): void {
    for (let top = open.at(-1); top?.opener.text === '<'; top = open.at(-1)) {
      nodes = top.outside.concat({ ...top.opener, kind: 'other' }, nodes);
      open.pop();
    }
  }

  function unclosed(opener: Token, instead?: Token): InvalidInput {
    const closer = opener.text === 'begin' ? '\\end' : CLOSERS[opener.text];
    const fault = instead ? `is closed by ${source.quote(instead)}. Close it with` : 'is never closed. Add';
    return source.fault(`The bracket ${source.cite(opener)} ${fault} ${closer}.`, opener);
  }

  /** As in "Q1)". */
  function endsLabel(closer: Token): boolean {
    return closer.text === ')' && open.length === 0 && ['name', 'colon'].includes(nodes.at(-1)?.kind ?? '');
  }

  function close(closer: Token): void {
    if (closer.text !== '>') dropUnpairedAngles();
    const top = open.pop();
    if (!top) {
      throw source.fault(`The bracket ${source.cite(closer)} was never opened.`, closer);
    }
    const { opener, outside } = top;
    if (CLOSERS[opener.text] !== closer.text) throw unclosed(opener, closer);
    append(outside, { ...opener, kind: 'group', end: closer.end, children: foldMacros(foldFractions(nodes)) });
    nodes = outside;
  }

  for (const token of tokens) {
    source.deadline.checkpoint();
    if (token.kind === 'open') {
      if (open.length === LIMITS.nesting) {
        throw source.fault(`The bracket ${source.where(token)} ${NESTED_TOO_DEEP}.`, token);
      }
      open.push({ opener: token, outside: nodes });
      nodes = [];
    } else if (token.kind !== 'close') nodes.push(token);
    else if (token.text === '>' ? open.at(-1)?.opener.text !== '<' : endsLabel(token))
      nodes.push({ ...token, kind: 'other' });
    else close(token);
  }
  dropUnpairedAngles();
  if (open.length > 0) throw unclosed(open[open.length - 1].opener);
  return foldMacros(foldFractions(nodes));
}
