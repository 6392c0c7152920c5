import { InvalidInput } from '../computation/failures.ts';
import { LIMITS } from '../computation/limits.ts';

export interface DecodedFile {
  readonly text: string;
  readonly encoding: string;
  /** Present when the encoding had to be guessed. */
  readonly note?: string;
}

/** The first bytes of files that people drop by mistake, and what to do with them. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'is a workbook or an archive. Save the sheet as CSV, or copy its cells and paste them'],
  ['\xd0\xcf\x11\xe0', 'is an Office document. Save the sheet as CSV, or copy its cells and paste them'],
  ['%PDF-', 'is a PDF. Copy the matrices from it and paste them'],
  ['{\\rtf', 'is rich text. Save it as plain text, or copy the matrices and paste them'],
  ['\x89PNG', 'is a picture. Type the matrices, or paste them as text'],
  ['\xff\xd8\xff', 'is a picture. Type the matrices, or paste them as text'],
  ['\xff\xfe\0\0', 'is in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'is in UTF-32. Save it as UTF-8'],
];

/** Bytes 0x80 to 0x9f of Windows-1252, which some releases of Node decode as control characters. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** No encoding that we read takes more than three bytes a character. */
export const MAX_FILE_BYTES = 3 * LIMITS.textLength;

export function textTooLong(): InvalidInput {
  return new InvalidInput(`The text is past the limit of ${LIMITS.textLength / 1e6} MB.`);
}

/** UTF-16 shows itself by a byte-order mark, or by the zero byte beside each ASCII character. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8 && zerosAt(1) > 4 * zerosAt(0)) return 'utf-16le';
  if (zerosAt(0) > sample.length / 8 && zerosAt(0) > 4 * zerosAt(1)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array): DecodedFile {
  const wide = unicodeEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_PUNCTUATION[control.charCodeAt(0) - 0x80]);
    const note = 'The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8.';
    return { text, encoding: 'windows-1252', note };
  }
}

/** The text of a file in UTF-8, UTF-16 or a Windows code page, with every line end as "\n". */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  const opening = String.fromCharCode(...bytes.subarray(0, 8));
  const known = SIGNATURES.find(([signature]) => opening.startsWith(signature));
  if (known) throw new InvalidInput(`The file ${known[1]}.`);
  if (bytes.length > MAX_FILE_BYTES) throw textTooLong();
  const decoded = decode(bytes);
  const text = decoded.text.replace(/\r\r?\n|\r/g, '\n');
  if (text.includes('\0')) throw new InvalidInput('The file is not text. Save it as plain text or CSV.');
  if (text.length > LIMITS.textLength) throw textTooLong();
  return { ...decoded, text };
}
