// What a text says in passing about its ring and its size.
import type { Range, Token } from './syntax.ts';

const MODULUS_WORD =
  /^(?:\\?[pb]?mod|[mM]odul(?:o|us)|Mod|Zmod|ZmodnZ(?:Obj)?|Integers|IntegerModRing|GF|residue_ring|Γ|Gamma)$/;
const SIZE_WORD = /^(?:P?[SG]L|SpecialLinearGroup|GeneralLinearGroup|MatrixGroup)(?:_?(\d+)_?Z?)?$/;
/** `Mod(3, 5)` and `Γ(3, 5)` have the modulus last. */
const LONGEST_CALL = 12;
const LINKS = ['assign', 'colon', 'comma', 'semicolon', 'tab'];

export interface Mention extends Range {
  readonly tokens: readonly Token[];
}

function numberAt(tokens: readonly Token[], index: number): Token[] {
  let end = index;
  while (tokens[end]?.kind === 'number' && /^[*^]$/.test(tokens[end + 1]?.text) && tokens[end + 2]?.kind === 'number')
    end += 2;
  return tokens[index]?.kind === 'number' ? tokens.slice(index, end + 1) : [];
}

/** The first `mod 12`, `modulus = 12`, `Zmod(12)` or `Γ(12)`. */
export function mentionedModulus(tokens: readonly Token[]): Mention | undefined {
  for (const [i, word] of tokens.entries()) {
    if (word.kind !== 'name' || !MODULUS_WORD.test(word.text)) continue;
    const next = tokens.slice(i + 1, i + LONGEST_CALL);
    const isCall = next[0]?.kind === 'open';
    const close = isCall ? next.findIndex(({ kind }) => kind === 'close') : -1;
    const lastComma = next.slice(0, Math.max(close, 0)).findLastIndex(({ kind }) => kind === 'comma');
    const hasLink = isCall || (/^modul/i.test(word.text) && LINKS.includes(next[0]?.kind));
    const number =
      isCall || /mod/i.test(word.text) ? numberAt(tokens, i + 1 + Math.max(lastComma + 1, Number(hasLink))) : [];
    const end = Math.max(number.at(-1)?.end ?? 0, next[close]?.end ?? 0);
    if (number.length > 0) return { start: word.start, end, tokens: number };
  }
  return undefined;
}

/** The n of the first `SL(n, …)`, `SL_n` or `MatrixGroup<n, …>`. */
export function mentionedSize(tokens: readonly Token[]): number | undefined {
  for (const [i, { kind, text }] of tokens.entries()) {
    const match = kind === 'name' ? SIZE_WORD.exec(text) : null;
    const digits = match && (match[1] ?? (tokens[i + 1]?.kind === 'open' ? tokens[i + 2]?.text : ''));
    if (digits && /^\d+$/.test(digits)) return Number(digits);
  }
  return undefined;
}
