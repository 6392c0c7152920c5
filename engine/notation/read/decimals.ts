// Numbers as spreadsheets and floating-point systems write them. What may have been rounded is refused or flagged.
import { LIMITS } from '../../computation/limits.ts';
import { Rational } from '../../numbers/rational.ts';
import { Fault, tooManyDigits } from './values.ts';

export interface ReadNumber {
  readonly value: Rational;
  /** The rest of a sentence about the number, if it could have meant something else. */
  readonly doubt?: string;
}

const FLOAT_PRECISION = 2n ** 53n;
/** NumPy shows nine digits of a float, and leaves out zeros at the end. */
const DIGITS_NUMPY_SHOWS = 9;

const ROUNDED = 'has been rounded, so its exact digits are lost';
const KEEP_DIGITS = 'Type it in full. In a spreadsheet, format the cells as text first';

function checkScientific(text: string, value: Rational, shift: number): string | undefined {
  // Systems print 1E+21 and 1.5e+21. Only a person writes 1e21.
  if (shift <= 0 || /^\d+e\d+$/i.test(text)) return undefined;
  if (text.includes('E') || value.toString().length > DIGITS_NUMPY_SHOWS) throw new Fault(`${ROUNDED}. ${KEEP_DIGITS}`);
  return `was read as exactly ${value}, but may have been rounded.`;
}

function checkFraction(text: string, value: Rational, decimals: number): string {
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    throw new Fault(`is ambiguous. Write ${text.replace('.', '')} or ${value}, whichever is exactly meant`);
  }
  const isBinary = (value.denominator & (value.denominator - 1n)) === 0n;
  if (decimals > 2 && !isBinary) throw new Fault('looks rounded. Write the exact fraction, such as 1/3');
  return `was read as exactly ${value}. If it was rounded, write the fraction instead.`;
}

/** A number token: an integer, a fraction from a single character such as ½, or a decimal with or without exponent. */
export function readLiteral(text: string): ReadNumber {
  if (text.length > LIMITS.entryDigits && text.replace(/^0+|\..*/g, '').length > LIMITS.entryDigits)
    throw tooManyDigits();
  if (/^[+-]?\d+$/.test(text)) return { value: new Rational(BigInt(text)) };
  const [top, bottom] = text.split('/');
  if (bottom) return { value: new Rational(BigInt(top), BigInt(bottom)) };

  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  if (Math.max(Math.abs(shift), decimals.length) > LIMITS.entryDigits) throw tooManyDigits();
  const [digits, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  const value = shift >= 0 ? new Rational(digits * scale) : new Rational(digits, scale);
  if (digits === 0n) return { value };
  if (!value.isInteger)
    return { value, doubt: checkFraction(text, value, decimals.replace(/0+$/, '').length - Number(exponent)) };
  if (mantissa.includes('.') && value.numerator >= FLOAT_PRECISION) throw new Fault(`${ROUNDED}. ${KEEP_DIGITS}`);
  const doubt = /^[1-9]\d{0,2}\.000$/.test(text) ? `was read as ${value}, not as ${digits}.` : undefined;
  return { value, doubt: doubt ?? checkScientific(text, value, shift) };
}

/** A whole cell with separators in it: `1,234,567`, `1.234.567`, `1 234` or, with a decimal comma, `2,00`. */
export function readSeparated(text: string): ReadNumber | undefined {
  const [, sign, number] = /^([+-]?)(\d[\d.,\s]*\d(?:[eE][+-]?\d+)?)$/.exec(text) ?? [];
  if (!number) return undefined;
  const grouped = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(number);
  const isDecimalComma = /^\d+,\d+(?:[eE][+-]?\d+)?$/.test(number);
  if (!grouped && !isDecimalComma) return undefined;
  const { value, doubt } = readLiteral(grouped ? grouped[1].replace(/\D/g, '') : number.replace(',', '.'));
  const signed = sign === '-' ? new Rational(-value.numerator, value.denominator) : value;
  const isUnclear = grouped && (isDecimalComma || grouped[2] === ' ');
  return { value: signed, doubt: isUnclear ? `was read as ${signed}, with its digits in groups of three.` : doubt };
}

const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*';
const DATE = new RegExp(
  `^(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?([-/.])\\d\\d?\\1(?:19|20)\\d\\d|\\d\\d?[-. ]+${MONTH}(?:-\\d+)?|${MONTH}[- ]\\d+)$`,
  'i',
);

/** What a spreadsheet may have done to a cell that still looks like a number. Throws for a date. */
export function spreadsheetDoubt(text: string): string | undefined {
  if (DATE.test(text) || /^\d\d?\/\d\d?\/\d\d$/.test(text)) {
    throw new Fault('is a date. A spreadsheet turns 1/2 into one, unless the cell is formatted as text');
  }
  if (/^\(\d+\)$/.test(text))
    throw new Fault('may be a negative number in accounting style. Use a minus sign, or no brackets');
  const isCut = /^-?[1-9]\d{14}0+$/.test(text) && !/^-?\d{1,12}0+$/.test(text);
  return isCut ? 'has zeros after its 15th digit, so a spreadsheet may have rounded it.' : undefined;
}
