import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { InputField } from '../components/Field.tsx';
import { groupedTex, numberTex, tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { Term } from '../components/Term.tsx';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import { cuspTex } from '../modular/phrases.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { coefficientTex } from '../results/congruences.ts';
import { InStandardGenerators } from './InStandardGenerators.tsx';

type Facts = Ok<'analyzeMatrix'>;
type MatrixProps = ViewProps & { matrix: string[][] };

/** (p + q√d)/r. */
function pointTex({ p, q, d, r }: NonNullable<Facts['fixedPoints']>[number]): string {
  if (q === '0') return cuspTex([p, r]);
  const radicand = d.replace('-', '');
  const root = `${d === radicand ? '' : 'i'}${radicand === '1' ? '' : tex`\sqrt{${numberTex(radicand)}}`}`;
  const term = coefficientTex(q) + root;
  const sum = p === '0' ? term : `${numberTex(p)}+${term}`.replace('+-', '-');
  return r === '1' ? sum : tex`\tfrac{${sum}}{${numberTex(r)}}`;
}

function FactsSentence({ order, type, fixedPoints = [] }: Facts): ReactNode {
  const points = fixedPoints.map((point) => `$${pointTex(point)}$`).join(' and ');
  return (
    <p>
      <MathText>{`$g$ has ${order === undefined ? 'infinite order' : `order $${groupedTex(order)}$`}.`}</MathText>
      {type && (
        <>
          {' '}
          It is {type.endsWith('reflection') && 'a '}
          <Term name="type of a matrix">{type}</Term>
          <MathText>{points ? tex`, and $z\mapsto\frac{az+b}{cz+d}$ fixes ${points}.` : '.'}</MathText>
        </>
      )}
    </p>
  );
}

function Conjugacy({ reading, matrix }: MatrixProps): ReactNode {
  const typed = reading.fields.other;
  const other = typed.matrix;
  const ambient = reading.ambient === 'GL(n,Z)' ? 'GL(n,Z)' : 'SL(n,Z)';
  const state = useJob(other && { op: 'analyzeMatrix', matrix, other, ambient });
  return (
    <>
      <InputField
        name="other"
        label="Matrix h"
        prefix={<MathText>Is it conjugate to $h=$</MathText>}
        placeholder="another matrix"
        reading={typed}
      />
      {other && (
        <Answer state={state} quiet>
          {({ conjugator }) => (
            <>
              <p>
                <b>{conjugator ? 'Yes' : 'No'}</b>,{' '}
                <MathText>{`${conjugator ? 'this' : 'no'} $x$ in $${reading.ambientTex}$ has $x^{-1}gx=h$${conjugator ? ':' : '.'}`}</MathText>
              </p>
              {conjugator && <Matrix matrix={conjugator} label="x" />}
            </>
          )}
        </Answer>
      )}
    </>
  );
}

/** What can be said of an integer matrix apart from any group. */
export function MatrixFacts({ matrix }: { matrix: string[][] }): ReactNode {
  const hasWord = useJob({ op: 'transvectionProduct', matrix }).answer !== undefined;
  return (
    <>
      <Answer state={useJob({ op: 'analyzeMatrix', matrix })} quiet>
        {(facts) => <FactsSentence {...facts} />}
      </Answer>
      {hasWord && <InStandardGenerators matrix={matrix} />}
    </>
  );
}

export function AboutMatrix({ reading, matrix }: MatrixProps): ReactNode {
  return (
    <>
      <MatrixFacts matrix={matrix} />
      {reading.n === 2 && <Conjugacy reading={reading} matrix={matrix} />}
    </>
  );
}
