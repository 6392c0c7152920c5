// Γ₀(N) and its kin.

import type { FamilyName } from '../../modular/family.ts';
import { gcd } from '../../numbers/integers.ts';
import { form } from './formed.ts';
import type { Formed } from './meanings.ts';
import type { Mentions } from './mentions.ts';
import type { Source } from './source.ts';
import type { Folded, Group, Node, Range } from './syntax.ts';
import { argumentsOf, cellsOf, fold, isOperator, nameOf, rangeOf } from './syntax.ts';
import { Fault, integerOf } from './values.ts';
import { GAMMA } from './vocabulary.ts';

const THETA = /^(?:[tT]heta|[θϑΘ]|(?:Γ|Gamma)_?(?:[tT]heta|[θϑ]))$/;
const ELEMENTARY = /^E(?:_?(\d+))?$/;
const FAMILIES: ReadonlyMap<string, FamilyName> = new Map([
  ['', 'Gamma'],
  ['0', 'Gamma_0'],
  ['1', 'Gamma_1'],
  ['^0', 'Gamma^0'],
  ['^1', 'Gamma^1'],
  ['Upper0', 'Gamma^0'],
  ['Upper1', 'Gamma^1'],
]);

/** `Γ^0(4)` as one call, whose name ends in ^0. */
function raisedCall([name, hat, index, brackets]: readonly Node[]): Group | undefined {
  if (name.kind !== 'name' || !GAMMA.test(name.text) || !isOperator(hat, '^') || brackets?.kind !== 'group')
    return undefined;
  const [digit, more] = index.kind === 'group' ? index.children : [index];
  return digit?.kind === 'number' && !more && !brackets.head
    ? { ...brackets, head: { ...name, text: `${name.text}^${digit.text}` } }
    : undefined;
}

/** `isDefined` tells the names that the text has taken for itself. */
export function foldNamedGroups(nodes: readonly Node[], isDefined: (name: string) => boolean): Node[] {
  const result: Node[] = [];
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const name = nameOf(node);
    const raised = node.kind === 'name' ? raisedCall(nodes.slice(i, i + 4)) : undefined;
    const isElementary =
      node.kind === 'group' && ELEMENTARY.test(name) && argumentsOf(node).length === (name === 'E' ? 2 : 1);
    const isNamed =
      node.kind === 'group'
        ? GAMMA.test(name) || (isElementary && !isDefined(name))
        : THETA.test(name) && !isDefined(name);
    result.push(raised ? fold('named', nodes.slice(i, i + 4), [raised]) : isNamed ? fold('named', [node]) : node);
    if (raised) i += 3;
  }
  return result;
}

function unitsOf(list: readonly Node[], level: bigint, range: Range, mentions: Mentions): bigint[] {
  const [first] = list;
  const cells = list.length === 1 && first.kind === 'group' && !first.head ? cellsOf(first.children) : [list];
  return cells.map((cell) =>
    mentions.modulus(cell, cell.length > 0 ? rangeOf(cell) : range, (value) => {
      const unit = integerOf(value, 'a unit');
      if (gcd(unit, level) !== 1n) throw new Fault(`is no unit modulo ${level}`);
      return unit;
    }),
  );
}

export function readNamedGroup(named: Folded, mentions: Mentions, source: Source): Formed {
  const [call] = named.parts;
  if (call.kind !== 'group') return form({ kind: 'theta' }, named, [{ n: 2, range: named }], source);
  const name = nameOf(call);
  const index = GAMMA.exec(name)?.[1];
  const parts = argumentsOf(call);
  if (index === 'H' && parts.length === 2) {
    const level = mentions.modulus(parts[0], named);
    return form({ kind: 'gammaH', level, units: unitsOf(parts[1], level, named, mentions) }, named, [], source);
  }
  const family = FAMILIES.get(index ?? 'E');
  const isKnown = index === undefined || (family && parts.length > 0 && parts.length <= (family === 'Gamma' ? 2 : 1));
  if (!isKnown) {
    const known = 'Gamma(N), Gamma0(N), Gamma1(N), Gamma^0(N), Gamma^1(N) and GammaH(N, [units])';
    throw source.fault(`${source.cite(named)} is not a group that is known here. There are ${known}.`, named);
  }
  const digits = ELEMENTARY.exec(name)?.[1];
  const size: Node[] | undefined = digits
    ? [{ ...rangeOf([call]), kind: 'number', text: digits, spaced: false }]
    : parts.at(-2);
  const level = mentions.modulus(parts[parts.length - 1], named);
  const sized = size ? [{ n: mentions.size(size, named), range: named }] : [];
  return form(family ? { kind: 'family', name: family, level } : { kind: 'elementary', level }, named, sized, source);
}
