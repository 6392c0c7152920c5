import { Rational } from '../../numbers/rational.ts';
import { nameKey } from '../names.ts';
import { foldConditions } from './conditions.ts';
import type { Layout } from './layout.ts';
import { isList } from './layout.ts';
import { foldNamedGroups } from './named-groups.ts';
import { asPattern } from './patterns.ts';
import { foldPermutations } from './permutations.ts';
import type { Surroundings } from './scope.ts';
import { foldGeneratedBy } from './sentences.ts';
import { isIn } from './shapes.ts';
import type { Group, Node, Token } from './syntax.ts';
import { has, isFolded, rangeOf } from './syntax.ts';

/** Names that the text defines, and those among them that it gives something other than a number. */
function definedNames(tokens: readonly Token[]): { all: Set<string>; matrices: Set<string> } {
  const [all, matrices] = [new Set<string>(), new Set<string>()];
  tokens.forEach(({ kind, text }, i) => {
    if (kind !== 'name' || tokens[i + 1]?.kind !== 'assign') return;
    all.add(nameKey(text));
    const [first, second] = [tokens[i + 2], tokens[i + 3]];
    if (
      first?.kind === 'open' ||
      (first?.kind === 'name' && (second?.kind === 'open' || second?.text === '!') && !second.spaced) ||
      /^[ST]/.test(first?.text ?? '')
    )
      matrices.add(nameKey(text));
  });
  return { all, matrices };
}

/** Makes one node of each name of a group, pattern, run of conditions and pair of permutations. */
export function foldGroupPhrases(
  tree: readonly Node[],
  tokens: readonly Token[],
  layout: Layout,
  { values, groups }: Surroundings,
): Node[] {
  const { all, matrices } = definedNames(tokens);
  const isDefined = (name: string): boolean => [all, values, groups].some((names) => names?.has(nameKey(name)));
  const isMatrix = (name: string): boolean => {
    const value = values.get(nameKey(name));
    return (
      matrices.has(nameKey(name)) ||
      (value ? !(value instanceof Rational) : !isDefined(name) && /^(?:[STI]|[tT]_?\d[\d_]+)$/.test(name))
    );
  };
  function inSequence(nodes: readonly Node[], mayHoldConditions: boolean): Node[] {
    layout.source.deadline.checkpoint();
    if (!has(nodes, 'name', 'group')) return [...nodes];
    const inner = foldNamedGroups(foldPermutations(nodes), isDefined).map((node) => {
      if (node.kind !== 'group') return node;
      return asPattern(node, layout) ?? { ...node, children: inBrackets(node) };
    });
    return mayHoldConditions ? foldConditions(inner, isMatrix) : inner;
  }
  function inBrackets(group: Group): Node[] {
    const { children, text } = group;
    // The bar of { g ∈ G | … } and of sub< G | … > does not divide.
    const isSet = text === '{' && children.some((node) => isIn(node) || isFolded(node, 'ambient') || isList(node));
    const bar = isSet ? children.findIndex(({ kind }) => kind === 'bar' || kind === 'colon') : -1;
    if (bar < 0) return inSequence(children, text !== '<' || !has(children, 'bar'));
    return [
      ...inSequence(children.slice(0, bar), false),
      { ...rangeOf([children[bar]]), kind: 'colon', text: ':', spaced: true },
      ...inSequence(children.slice(bar + 1), true),
    ];
  }
  return foldGeneratedBy(inSequence(tree, true), isMatrix, isDefined);
}
