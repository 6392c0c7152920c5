import { type ReactNode, useState } from 'react';
import { Choice } from '../components/Choice.tsx';
import { Factored } from '../components/Factored.tsx';
import { VERBATIM } from '../components/Field.tsx';
import { generalLinearTex, numberTex, specialLinearTex, tex } from '../components/formulas.ts';
import { MatrixList } from '../components/Matrices.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import { AddAsLine } from '../results/AddAsLine.tsx';
import { Answer } from '../results/Answer.tsx';
import { Reason } from './Reason.tsx';

type Ambient = 'SL(n,Z/m)' | 'GL(n,Z/m)';

const REASON = tex`By the Chinese remainder theorem the group is a product over the prime powers of $m$. Each layer of matrices $1+p^iX$ is a vector space over $\mathbb F_p$, of dimension $n^2$ in GL and $n^2-1$ in SL, where $X$ has trace 0. The layers give the order, and the largest abelian quotient shows how many generators are needed.`;

/** The matrices modulo m that are 1 modulo a divisor: their number, and as few generators as can be. */
export function PrincipalSubgroups({ n, modulus }: { n: number; modulus: string }): ReactNode {
  const [typed, setTyped] = useState('1');
  const [ambient, setAmbient] = useState<Ambient>('GL(n,Z/m)');
  const divisor = typed.trim();
  const state = useJob(divisor ? { op: 'principalSubgroup', n, modulus, level: divisor, ambient } : undefined);
  const names = { 'GL(n,Z/m)': generalLinearTex(n, modulus), 'SL(n,Z/m)': specialLinearTex(n, modulus) };
  const options = Object.entries(names).map(([value, name]) => ({
    value: value as Ambient,
    label: <Tex spoken={value}>{name}</Tex>,
  }));
  return (
    <>
      <div className="row">
        <Choice label="Principal congruence subgroup of" value={ambient} options={options} onChange={setAmbient} />
        <label>
          of level{' '}
          <input {...VERBATIM} type="text" size={6} value={typed} onChange={({ target }) => setTyped(target.value)} />
        </label>
      </div>
      <Answer state={state}>
        {({ order, orderFactors, generators, isLeast }) => (
          <>
            <p>
              <MathText>{`The matrices of $${names[ambient]}$ that are 1 modulo $${numberTex(divisor)}$ form a group of order `}</MathText>
              <Factored value={order} factors={orderFactors} />.{' '}
              {generators.length > 0 && `These ${generators.length} generate it${isLeast ? ', and no fewer do' : ''}.`}
            </p>
            <MatrixList matrices={generators} />
            <div className="actions">
              <AddAsLine group={{ n, generators, modulus, ambient: 'GL(n,Z/m)' }} />
            </div>
            <Reason>{REASON}</Reason>
          </>
        )}
      </Answer>
    </>
  );
}
