import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { InputField } from '../components/Field.tsx';
import { gammaTex, numberTex, tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { useProofTime } from '../discovery/use-closure.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Reading, ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { GoOnWithClosure, StandardWord, TransvectionWord } from './lazy-views.ts';
import { Prompt } from './Prompt.tsx';
import { WordOf } from './WordOf.tsx';

function reasonForYes({ kind, modulus }: Reading): string {
  if (kind === 'finite') return 'The matrix $g$ is a product of the generators and their inverses.';
  if (modulus !== undefined) {
    return `Modulo $${numberTex(modulus)}$, the matrix $g$ agrees with a product of the generators. The two differ by an element of $${gammaTex(modulus)}$, which lies in $H$ too.`;
  }
  return kind === 'modular'
    ? 'Write $g$ as a word in $S$ and $T$, and follow it through the coset graph of $H$. It leads from the coset $H$ back to $H$.'
    : tex`Either $g$ was found as a product of the generators, or $H$ is proved to contain some $\Gamma(r)$ and $g$ agrees with such a product modulo $r$.`;
}

function reasonForNo({ kind, ambientTex }: Reading, { outsideAmbient, separatingModulus }: Ok<'contains'>): string {
  if (outsideAmbient === 'determinant') {
    return `The determinant of $g$ is not ${kind === 'finite' ? 'a unit' : '1'}, so $g$ is not even in $${ambientTex}$.`;
  }
  if (outsideAmbient) return 'The matrix $g$ has denominators that no element of $H$ can have.';
  if (separatingModulus !== undefined) {
    const d = numberTex(separatingModulus);
    return `An element of $H$ stays in the image of $H$ when its entries are reduced. But modulo $${d}$, no element of $H$ agrees with $g$.`;
  }
  return kind === 'modular'
    ? 'Write $g$ as a word in $S$ and $T$, and follow it through the coset graph of $H$. It does not lead from the coset $H$ back to $H$.'
    : 'No product of the generators agrees with $g$.';
}

function hint({ n, names, isListed }: Reading): string {
  const rows = n === 2 ? '[2,1; 1,1]' : n === 3 ? '[1,1,0; 0,1,0; 0,0,1]' : '[1,0,…; 0,1,…; …]';
  return `${rows}, or a word: ${isListed && names.length > 1 ? `${names[0]}*${names[1]}^-2` : 't12(5)'}`;
}

function InStandardGenerators({ reading: { kind }, matrix }: ViewProps & { matrix: string[][] }): ReactNode {
  if (kind === 'finite' || matrix.flat().some((entry) => entry.includes('/'))) return null;
  if (kind !== 'modular') return <TransvectionWord matrix={matrix} />;
  return (
    <Why label={<MathText>As a word in $S$ and $T$</MathText>}>
      <StandardWord matrix={matrix} />
    </Why>
  );
}

export function Membership({ reading }: ViewProps): ReactNode {
  const { matrix } = reading.fields.matrix;
  const time = useProofTime(reading);
  const state = useJob(matrix && { op: 'contains', group: reading.group, matrix, ...time });
  return (
    <>
      <InputField
        name="matrix"
        label="Matrix g"
        prefix={<Tex>g=</Tex>}
        rows={1}
        placeholder={hint(reading)}
        reading={reading.fields.matrix}
      />
      {matrix && <Matrix matrix={matrix} label="g" />}
      {!matrix && !reading.fields.matrix.problem && (
        <Prompt sample={{ matrix: 't12(1)*t21(2)' }}>Type or paste a matrix, or a word in the generators.</Prompt>
      )}
      <Answer state={state} whenUndecided={<GoOnWithClosure reading={reading} />}>
        {(answer) => (
          <>
            <p className="verdict">
              <b>{answer.member ? 'Yes' : 'No'}</b>, <Tex>g</Tex> is {answer.member ? '' : 'not '}in <Tex>H</Tex>.
            </p>
            {matrix && answer.member && <WordOf reading={reading} matrix={matrix} subject="g" />}
            <Why>
              <p>
                <MathText>{answer.member ? reasonForYes(reading) : reasonForNo(reading, answer)}</MathText>
              </p>
            </Why>
            {matrix && !answer.outsideAmbient && <InStandardGenerators reading={reading} matrix={matrix} />}
          </>
        )}
      </Answer>
    </>
  );
}
