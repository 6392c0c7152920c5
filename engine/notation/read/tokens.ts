import { InvalidInput } from '../../computation/failures.ts';
import { isPlainName } from '../names.ts';
import { LINE_RULES, LIST_MARKER, type Rule, rulesFor } from './lexicon.ts';
import type { Source } from './source.ts';
import { ROW_END, type Token, type TokenKind } from './syntax.ts';

const QUOTED_NUMBERS = /^[-+*/^\d.,; \t\u2009\u202f()[\]{}eE]*$/;
const OUTERMOST_LINE_RULES = [...LINE_RULES, LIST_MARKER];

function firstMatch(rules: readonly Rule[], text: string, offset: number): [Rule, RegExpExecArray] | undefined {
  for (const rule of rules) {
    rule.pattern.lastIndex = offset;
    const match = rule.pattern.exec(text);
    if (match) return [rule, match];
  }
  return undefined;
}

/** A transcript has prompts, and so echoes of what was typed at them. */
export function tokenize({ text, deadline }: Source): { tokens: Token[]; isTranscript: boolean } {
  const rules = rulesFor(text);
  const tokens: Token[] = [];
  let [start, end, depth, closingQuote] = [0, 0, 0, -1];
  let [spaced, atLineStart, isTranscript] = [true, true, false];

  function emit(kind: TokenKind, spelling: string): void {
    // One blank line says as much as many.
    const isSpare =
      kind === 'newline' && spelling !== ROW_END && tokens.at(-1)?.kind === kind && tokens.at(-2)?.kind === kind;
    if (!isSpare) tokens.push({ kind, text: spelling, start, end, spaced });
    spaced = kind === 'newline' || kind === 'tab';
    atLineStart = kind === 'newline';
    if (kind === 'open' && spelling !== '<') depth++;
    if (kind === 'close' && spelling !== '>') depth--;
  }

  /** Numbers in quotes are read like any others. Other quoted text is one token, whatever it holds. */
  function openQuote(content: string): void {
    if (QUOTED_NUMBERS.test(content) && !/^[eE]/.test(content)) {
      [closingQuote, end] = [end - 1, start + 1];
      emit('open', '"');
    } else emit(isPlainName(content) ? 'name' : 'other', content);
  }

  function skipComment(closer: string): void {
    const found = text.indexOf(closer, end);
    if (found < 0) throw new InvalidInput(`A comment is never closed. Add ${closer} after it.`, { start, end });
    [end, spaced] = [found + closer.length, true];
  }

  for (; start < text.length; start = end) {
    deadline.checkpoint();
    if (start === closingQuote) {
      end = start + 1;
      emit('close', '"');
      continue;
    }
    const lineRules = depth === 0 ? OUTERMOST_LINE_RULES : LINE_RULES;
    const found = (atLineStart && firstMatch(lineRules, text, start)) || firstMatch(rules, text, start);
    if (!found) break;
    const [{ kind, textOf }, match] = found;
    const spelling = textOf(match);
    end = start + match[0].length;
    if (kind === 'space' || kind === 'prompt') {
      spaced = true;
      isTranscript ||= kind === 'prompt';
    } else if (kind === 'comment') skipComment(spelling);
    else if (kind === 'quote') openQuote(spelling.slice(1, -1));
    else if (kind === 'superscript') {
      emit('operator', '^');
      emit('number', spelling);
    } else emit(kind, spelling);
  }
  return { tokens, isTranscript };
}
