import { GREEK } from '../names.ts';
import { ROW_END, type TokenKind } from './syntax.ts';

export interface Rule {
  readonly pattern: RegExp;
  /** Beside the kinds of token: what is skipped, and what the tokenizer has to look into. */
  readonly kind: TokenKind | 'space' | 'prompt' | 'quote' | 'superscript' | 'comment';
  readonly textOf: (match: RegExpExecArray) => string;
}

function rule(kind: Rule['kind'], pattern: RegExp, spelling?: string | Rule['textOf']): Rule {
  const textOf: Rule['textOf'] = typeof spelling === 'function' ? spelling : (match) => spelling ?? match[0];
  return { kind, pattern: new RegExp(pattern.source, 'uy'), textOf };
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'u');
}

const PROMPT = anyOf(
  /(?:gap|brk(?:_\d+)?|julia|magma|octave:\d+|(?:\([\d:]+\) )?gp ?)>/,
  /sage:|\.{3,4}:|(?:>>>?|\.\.\.|\?)(?= )|>(?= +[^\s;])/,
  /(?:In|Out) ?\[\d+\](?:\/\/\w+)? ?(?::=|[:=])/,
  /(?:%\d+|ans|o\d+) ?=|i\d+ :|\(%[io]\d+\)/,
);

/** Tried only at the start of a line. */
export const LINE_RULES: readonly Rule[] = [
  rule('prompt', PROMPT),
  // Rules drawn under headings and across tables, code fences, and Excel's choice of separator.
  rule('space', /(?:[|+:][|+: ]{0,4})?(?:[-=_*]{3}|-\|)[-=_*|+: ]*(?=[\r\n]|$)|```\w*|sep=./),
];

/** "1.", "(a)" or "ii)" before an item of a list. Tried only at the start of a line, outside brackets. */
export const LIST_MARKER: Rule = rule(
  'space',
  /(?:\(?(?:\d{1,2}|[a-h]|[ivx]{1,4})\)|\d{1,2}\.)(?=[ \t]+(?:[[{\\$]|\(.{1,40}[ ,;]|\p{L}(?:\p{L}|\w* ?:?=)))|(?:[a-h]|[ivx]{1,4})\)|\d{1,2}\)(?=\s)/u,
);

const DIGITS = /\d+(?:\\\r?\n(?:> )?\d+|(?:\\,|\{,\}|['_\u2009\u202f])\d{3}(?!\d))*/.source;
// A point before the next sentence is a full stop.
const NUMBER = new RegExp(
  `(?:${DIGITS}(?:\\.(?!\\.| +(?!NaN|Inf)[A-Z][a-z])\\d*)?|\\.\\d+)(?:(?:[eE]|\\*\\^)[+-]?\\d+)?`,
);

const FONT = /\\(?:text[a-z]{0,2}|math[a-z]{2,4}|mbox|operatorname|bm|boldsymbol)/.source;
const WORD = /(?!ᵀ)\p{L}(?:(?!ᵀ)[\p{L}\p{M}\d])*/u.source;
const SUBSCRIPTS = /(?:_\{[^{}]{1,20}\}|_\\?[\p{L}\d]+|[₀-₉]+)*/u.source;
const NAME = new RegExp(`(?:${FONT} ?\\{ *(${WORD}) *\\}|(\\\\[a-zA-Z]+|${WORD}))(${SUBSCRIPTS})('{0,3})`, 'u');
const MATRIX_ENVIRONMENT = /\{(?:[a-zA-Z]{0,9}[mM]atrix\*?|array|tabular)\}/.source;

function nameText([, inFont, bare, subscripts, primes]: RegExpExecArray): string {
  const base = inFont ?? GREEK.get(bare.startsWith('\\') ? bare.slice(1) : '') ?? bare;
  const index = subscripts
    .replace(/[₀-₉]+/g, (digits) => `_${digits.normalize('NFKC')}`)
    .replace(/,/g, '_')
    .replace(/[^\p{L}\d_]/gu, '');
  return base + index + primes;
}

const TEX_SPACE = anyOf(
  /\\(?:left|right|middle|[bB]igg?[lrm]?)(?![a-zA-Z])\.?/,
  /\\(?:[hv]?phantom|noalign|[hv]space\*?|label|tag|color|textcolor|cline|usepackage|documentclass)\{[^{}]{0,80}\}/,
  /\\(?:q?quad|hline|hfill|(?:top|mid|bottom)rule|(?:display|text|script)style|nonumber|notag|item|ensuremath)(?![a-zA-Z])/,
  /\\(?:begin|end) ?\{[a-zA-Z*]{1,30}\}/,
  /\\[,;:! ()[\]]|\$/,
);

/** The first rule that matches wins. */
const RULES: readonly Rule[] = [
  rule('space', /[ \u2009\u202f]+/),
  rule('comma', /,/),
  rule('number', NUMBER, ([text]) => text.replace('*^', 'e+').replace(/[^\d.eE+-]/g, '')),
  rule('newline', /\r\n?|\n/),
  rule('tab', /\t/),
  // A bracket that opens on a row of stars and numbers holds a pattern.
  rule('comment', /\/\*|\(\*(?![ *\d]{0,60}[,;])/, ([text]) => (text === '/*' ? '*/' : '*)')),
  rule('open', /[[({]/),
  rule('close', /[\])}]/),
  rule('semicolon', /;/),
  rule('operator', /(?<=[\d)])\/\/(?=-?[\d(])/, '/'),
  // What a spreadsheet shows in place of a number.
  rule('other', /#(?:N\/A|[A-Z][A-Z/0]{2,}[!?])|(?<=[\t,;])#{3,}|#{3,}(?=[\t,;]-?\d)/),
  rule('space', /\/\/ *(?:Matrix|Table)Form|(?:#|\/\/|(?<!\d)%)[^\r\n]*/),
  // Continued lines, the modules of Python, and a cell that a spreadsheet marks as text.
  rule(
    'space',
    /(?:\\|\.\.\. *)\r?\n(?:> |\.{4}: )?|(?:np|numpy|sp|sympy)\.(?:linalg\.)?(?=\w)|`|(?<=^|[\t\n\r,;])=(?=")/,
  ),
  rule('assign', /:=|<-(?= )|=(?![=>])|≔|≡|\\(?:coloneqq|equiv)/),
  rule('other', /[=<>!]=|(?<=[\p{L}\d] ?)\+=|[-=]>|\.{2,}/u),
  rule('operator', /\*\*/, '^'),
  rule('operator', /[-+*/^]/),
  rule('operator', /\\(?:text|mbox)\{-\}/, '-'),
  rule('operator', /@|[⋆★]|\\(?:cdot|times|ast|star)(?![a-zA-Z])/, '*'),
  rule('postfix', /(?<=[\])])(?:\.?'|~)|(?<=\w)~(?= *(?:[;,*)\]\r\n]|$))|ᵀ|\.transpose\(\)/, 'transpose'),
  rule('postfix', /\.(?:inverse\(\)|inv\(\)|I\b)/, 'inverse'),
  rule('postfix', /(?<=\d)!(?!\[)/, 'factorial'),
  rule('operator', /(?<=\S)\.(?=[\p{L}[({])|(?<= )\.(?= +[\p{L}[({])/u),
  rule('stop', /\./),
  rule('colon', /:/),
  rule('bar', /\||\\(?:mid|[lr]?vert)(?![a-zA-Z])/),
  rule('comma', /&&(?<=== ?-?\d{1,80} ?&&)/, ','),
  rule('ampersand', /&/),
  rule('open', /<|\\langle/, '<'),
  rule('close', />|\\rangle/, '>'),
  rule('open', /\\\{/, '{'),
  // Magma's list of integers.
  rule('open', /\\\[(?=[-\d,\s]+\])/, '['),
  rule('close', /\\\}/, '}'),
  rule('space', /⎡ *⎤/),
  rule('open', /⎡(?=[^\n\r⎡⎤]*⎤)/, '['),
  rule('close', /⎤(?<=⎡[^\n\r⎡⎤]*⎤)/, ']'),
  rule('newline', /[⎡⎤]/),
  rule('quote', /"[^"\r\n]*"|'[^'\r\n]*'(?![\d-])/),
  rule('space', /'/),
  rule('superscript', /[⁺⁻]?[⁰¹²³⁴-⁹]+/, ([text]) => text.normalize('NFKC').replace('−', '-')),
  rule('number', /[¼-¾⅐-⅞]/, ([text]) => text.normalize('NFKC').replace('⁄', '/')),
  rule('newline', /\\\\(?:\[-?[\d.]+ ?[a-z]{2}\])?|\\cr(?![a-zA-Z])/, ROW_END),
  rule('open', /\\begin ?\{(?:array|tabular)\}\s*(?:\[\w\])?\{(?:[^{}]|\{[^{}]{0,40}\}){0,200}\}/, 'begin'),
  rule('open', new RegExp(`\\\\begin ?${MATRIX_ENVIRONMENT}(?:\\[[lcr]\\])?`), 'begin'),
  rule('close', new RegExp(`\\\\end ?${MATRIX_ENVIRONMENT}`), 'end'),
  rule('space', TEX_SPACE),
  // Addresses, and the definition of a macro that lists a matrix row by row.
  rule('space', /\\(?:href|url)\{[^{}]{0,500}\}|https?:\/\/[^\s{}()[\]<>]*/),
  rule(
    'space',
    /\\(?:(?:re)?newcommand|def)[^\r\n#]{0,200}#1[^\r\n#]{0,40}#2[^\r\n#]{0,40}#3[^\r\n#]{0,40}#4[^\r\n#]*/,
  ),
  // Between lists of n² entries, a break in a table's cell parts matrices and not rows.
  rule('bar', /\\(?:newline|linebreak|par)(?=\s{0,9}\$?\[(?:[^[\],]{1,40},){3})/),
  rule('newline', /\\(?:newline|linebreak|par)(?![a-zA-Z])/, '\n'),
  rule('other', /⋂|\\(?:big)?cap(?![a-zA-Z])/, '∩'),
  rule('other', /\\pm(?![a-zA-Z])/, '±'),
  rule('other', /[≤⩽⊂⊆]|\\(?:in|le|leq|leqslant|subset|subseteq)(?![a-zA-Z])/, '∈'),
  rule('name', /(?:mod\.(?= ?\d)|MOD\b)/, 'mod'),
  // A generator of a group, as in G.1.
  rule('name', /[a-zA-Z]\w{0,39}\.\d{1,5}(?![\d.])/),
  rule('space', new RegExp(`${FONT}(?![a-zA-Z]| ?\\{ *${WORD} *\\})`, 'u')),
  rule('name', NAME, nameText),
  rule('other', /[\s\S]/),
];

/** The % of `c % 4 == 0` starts no comment. */
const REMAINDER = rule('name', /%(?<=[\w)] ?%)(?= ?\w{1,80} ?[=!]=)/, 'mod');

/** `\\` ends a row in TeX and starts a comment in PARI, and `~` is a space in one and a transpose in the other. */
export function rulesFor(text: string): readonly Rule[] {
  const isTex = /&|\\begin\b/.test(text);
  return [REMAINDER, rule('space', isTex ? /~|%[^\r\n]*/ : /\\\\[^\r\n]*/), ...RULES];
}
