import fc from 'fast-check';
import { BLANK_EXERCISE, checkSheet } from '../sheet.ts';

const awkward = fc.constantFrom(
  ...'&=#%+,;: \n"\\/[]()$«»^-1z',
  'version=2',
  '&amp;',
  '&version=1',
  '*',
  '%0A',
  '%41',
  '[[level]]',
  'β',
  '😀',
);
export const text = fc.oneof(
  fc.string({ unit: awkward }),
  fc.string({ unit: 'grapheme' }),
  fc.string({ maxLength: 3 }),
);
const page = fc.record(
  {
    lines: fc.array(text, { maxLength: 3 }),
    note: fc.tuple(text, fc.constantFrom(1, 1, 200)).map(([piece, times]) => piece.repeat(times)),
    show: fc.nat(3),
    hidden: fc.boolean(),
    question: text,
    inputs: fc.dictionary(fc.constantFrom('u', 'matrix', 'later'), text),
    kept: fc.dictionary(fc.constant('proof'), text),
    exercise: fc.oneof(
      fc.constant(BLANK_EXERCISE),
      fc.record({ prompt: text, reply: fc.constant('matrix'), asks: text }),
    ),
  },
  { requiredKeys: [] },
);
export const sheets = fc
  .record({
    title: text,
    pages: fc.array(page, { minLength: 1, maxLength: 3 }),
    seed: fc.nat(),
    view: fc.constantFrom('lab', 'embed'),
  })
  .map(checkSheet);
