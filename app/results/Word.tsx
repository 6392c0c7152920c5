import type { ReactNode } from 'react';
import type { Program, Wire } from '../../engine/format.ts';
import { matrixTex, numberTex, tex } from '../components/formulas.ts';
import { Paged } from '../components/Paged.tsx';
import { Term } from '../components/Term.tsx';
import { Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { inOneLine, lineNameTex, lineTex, productTex } from './words.ts';

interface WordProps {
  word: Wire<Program>;
  /** The TeX of what the word equals. */
  subject: string;
  /** The generators that the word refers to. A `Reading` will do. */
  over: { names: readonly string[]; matrices?: readonly string[][][]; modulus?: string };
}

const LONGEST_WRITTEN_OUT = 60;
const MOST_ENTRIES_MULTIPLIED = 36;
const LINES_A_PAGE = 8;

/** A word in the generators: in one line where it is short, and with the matrices put in where it is very short. */
export function Word({ word, subject, over: { names, matrices, modulus } }: WordProps): ReactNode {
  const modulo = modulus === undefined ? tex`\text{the level}` : numberTex(modulus);
  const equation = (value: string): string =>
    word.exact ? `${subject}=${value}` : tex`${subject}\equiv ${value}\pmod{${modulo}}`;
  const flat = inOneLine(word.lines, names.length, LONGEST_WRITTEN_OUT);
  if (flat) {
    const entries = flat.length * (matrices?.[0]?.length ?? 0) ** 2;
    const multiplied = matrices && flat.length > 1 && entries <= MOST_ENTRIES_MULTIPLIED;
    return (
      <div className="word">
        <Tex display>{equation(lineTex(flat, names))}</Tex>
        {multiplied && <Tex display>{equation(productTex(flat, (i) => matrixTex(matrices[i - 1])))}</Tex>}
      </div>
    );
  }
  const count = word.lines.length;
  return (
    <div className="word">
      <Why
        topic={subject}
        label={count === 1 ? 'A long word in the generators' : `A word in the generators, in ${count} lines`}
      >
        <p className="small">
          Each line of this <Term name="word" /> may use the lines before it.
        </p>
        <Paged items={word.lines} pageSize={LINES_A_PAGE} noun="lines">
          {(line, i) => {
            const value = lineTex(line, names);
            return <Tex>{i === count - 1 ? equation(value) : `${lineNameTex(i, names)}=${value}`}</Tex>;
          }}
        </Paged>
      </Why>
    </div>
  );
}
