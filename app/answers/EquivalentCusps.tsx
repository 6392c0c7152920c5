import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { useJob } from '../jobs/use-job.ts';
import { cuspTex } from '../modular/phrases.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { actionTex } from './VectorFields.tsx';

interface CuspsProps extends ViewProps {
  /** The cusp p/q is the vector (p, q). */
  u?: string[];
  v?: string[];
}

const AS_VECTORS = tex`A matrix takes the cusp $p/q$ to $p'/q'$, both in lowest terms, exactly when it takes the column $(p,q)$ to $\pm(p',q')$.`;

function Verdict({ reading, u, v, answer }: Required<CuspsProps> & { answer: Ok<'orbit'> }): ReactNode {
  const { element, sign, reason } = answer;
  // Two primitive vectors have different gcds only in another lattice.
  if (reason === 'gcd')
    return <p>This group has fractions. Ask about the cusps of its conjugate with integer entries.</p>;
  const negated = v.map((x) => String(-BigInt(x)));
  return (
    <>
      <p className="verdict">
        <b>{element ? 'Yes' : 'No'}</b>, the <Term name="cusp">cusps</Term>{' '}
        <MathText>
          {`$${cuspTex(u)}$ and $${cuspTex(v)}$ are ${element ? 'equivalent. This $g$ in $H$ takes the first to the second:' : 'not equivalent under $H$.'}`}
        </MathText>
      </p>
      {element && <Matrix matrix={element} label="g" />}
      <Why>
        <p>
          <MathText>{`${AS_VECTORS}${element ? '' : ' Neither of these two columns lies in the orbit of the first under $H$.'}`}</MathText>
        </p>
        {element && <Tex display>{actionTex(reading, 'column', element, u, sign === -1 ? negated : v)}</Tex>}
      </Why>
    </>
  );
}

/** For n = 2: does an element of H take one point of Q ∪ {∞} to another? */
export function EquivalentCusps({ reading, u, v }: CuspsProps): ReactNode {
  const state = useJob(u && v && { op: 'orbit', group: reading.group, u, v, upToSign: true });
  return (
    <Answer state={state}>{(answer) => u && v && <Verdict reading={reading} u={u} v={v} answer={answer} />}</Answer>
  );
}
