import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { nameToLatex } from '../../engine/text.ts';
import { numberTex, tex } from '../components/formulas.ts';
import { Matrix, MatrixList } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { useJob } from '../jobs/use-job.ts';
import { hasFractions, type ViewProps } from '../reading/reading.ts';
import { AddAsLine } from '../results/AddAsLine.tsx';
import { Word } from '../results/Word.tsx';

type Integralization = Ok<'integralize'>;

function Witness({ reading, witness }: ViewProps & { witness: NonNullable<Integralization['witness']> }): ReactNode {
  return (
    <Why label="Why the fractions cannot be cleared">
      <Matrix matrix={witness.matrix} label="h" />
      {witness.word && <Word word={witness.word} subject="h" over={{ names: reading.names }} />}
      <p>
        <MathText>
          {`This element of $H$ has trace $${numberTex(witness.trace)}$. A change of basis keeps every trace, and an integer matrix has an integer trace.`}
        </MathText>
      </p>
    </Why>
  );
}

/** For generators with fractions: the basis in which they have none, or why there is no such basis. */
export function ChangeOfBasis({ reading }: ViewProps): ReactNode {
  const { group, names, modulus, ambientTex } = reading;
  const { answer } = useJob(hasFractions(reading) ? { op: 'integralize', group } : undefined);
  if (answer?.witness) return <Witness reading={reading} witness={answer.witness} />;
  if (!answer?.conjugator || !answer.generators) return null;
  const { conjugator, generators } = answer;
  return (
    <Why label="The change of basis that clears the fractions">
      <p>
        <MathText>
          {tex`The images of the integer vectors under $H$ span a lattice, with the columns of $P$ as a basis. So $P^{-1}HP$ lies in $${ambientTex}$. Index, level, gcds and normality refer to that copy. Matrices and vectors are read and shown in your own coordinates.`}
        </MathText>
      </p>
      <Matrix matrix={conjugator} label="P" />
      <MatrixList matrices={generators} label={(i) => `P^{-1}${nameToLatex(names[i])}P`} />
      {modulus === undefined && (
        <div className="actions">
          <AddAsLine group={{ generators, ambient: group.ambient }}>Go on with the integer matrices</AddAsLine>
        </div>
      )}
    </Why>
  );
}
