import type { ReactNode } from 'react';
import type { Job, Ok } from '../../engine/format.ts';
import { gammaTex, groupedTex, numberTex, tex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { useProofTime } from '../discovery/use-closure.ts';
import { useAction } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import { OrbitPicture } from '../pictures/OrbitPicture.tsx';
import { hasFractions, type Reading, type ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { GoOnWithClosure } from './lazy-views.ts';
import { actionTex, VectorFields, vectorReading } from './VectorFields.tsx';
import { WordOf } from './WordOf.tsx';

function reasonForYes({ modulus, kind }: Reading, { gcds }: Ok<'orbit'>, blocks?: string): string {
  if (kind !== 'finite' && gcds?.[0] === '0') return 'Every matrix fixes the zero vector.';
  if (modulus === undefined || kind === 'finite') {
    return 'The matrix $g$ was checked to lie in $H$, and the equation above can be checked by hand.';
  }
  const m = numberTex(modulus);
  const length = blocks === undefined ? '' : `, which has $${groupedTex(blocks)}$ points`;
  return `Divide $u$ and $v$ by the gcd of their entries. Modulo $${m}$, some element of $H$ takes the one to the other: $v$ lies in the orbit of $u$${length}. Two such vectors that agree modulo $${m}$ are always related by an element of $${gammaTex(modulus)}$, which lies in $H$. The product of the two elements is $g$.`;
}

function reasonForNo({ kind }: Reading, { reason, gcds, separatingModulus }: Ok<'orbit'>): string {
  if (reason === 'gcd' && gcds) {
    return `The entries of $u$ have greatest common divisor $${numberTex(gcds[0])}$, and those of $v$ have $${numberTex(gcds[1])}$. An integer matrix of determinant 1 never changes it.`;
  }
  if (separatingModulus !== undefined) {
    const scaled =
      kind !== 'finite' && gcds && gcds[0] !== '1'
        ? tex`Divide both vectors by their gcd, $${numberTex(gcds[0])}$. `
        : '';
    return `${scaled}If an element of $H$ took $u$ to $v$, it would do so modulo every number. But modulo $${numberTex(separatingModulus)}$ they lie in different orbits, and that is the least modulus to tell them apart.`;
  }
  return reason === 'cusps'
    ? 'The orbits of $H$ on vectors with a given gcd are its cusps, counted with their signs. The vectors $u$ and $v$ belong to different ones.'
    : 'The whole orbit of $u$ was searched, and $v$ is not in it.';
}

/** The element proves a "yes" but not the length of the orbit, so that is quoted only from a job that samples nothing. */
function ReasonForYes({ reading, job, answer }: ViewProps & { job?: Job<'orbit'>; answer: Ok<'orbit'> }): ReactNode {
  const quotesLength = reading.modulus !== undefined && reading.kind !== 'finite';
  const proved = useJob(job && quotesLength ? { ...job, verify: true } : undefined, { background: true }).answer;
  return <MathText>{reasonForYes(reading, answer, proved?.blocks)}</MathText>;
}

export function Orbit({ reading }: ViewProps): ReactNode {
  const action = useAction();
  const u = vectorReading(reading, 'u').vector;
  const v = vectorReading(reading, 'v').vector;
  const time = useProofTime(reading);
  const job: Job<'orbit'> | undefined = u && v && { op: 'orbit', group: reading.group, u, v, action, ...time };
  const state = useJob(job);
  return (
    <>
      <VectorFields reading={reading} names={['u', 'v']} />
      <Answer state={state} whenUndecided={<GoOnWithClosure reading={reading} />}>
        {(answer) => (
          <>
            {answer.element && u && v ? (
              <>
                <p className="verdict">
                  <b>Yes</b>, this <Tex>g</Tex> in <Tex>H</Tex> has <Tex>{action === 'row' ? 'ug=v' : 'gu=v'}</Tex>:
                </p>
                <Tex display>{actionTex(reading, action, answer.element, u, v)}</Tex>
                <WordOf reading={reading} matrix={answer.element} subject="g" />
              </>
            ) : (
              <p className="verdict">
                <b>{answer.sameOrbit ? 'Yes' : 'No'}</b>, <Tex>u</Tex> and <Tex>v</Tex> lie in{' '}
                <Term name="orbit">{answer.sameOrbit ? 'the same orbit' : 'different orbits'}</Term>.
              </p>
            )}
            <Why>
              <p>
                {answer.sameOrbit ? (
                  <ReasonForYes reading={reading} job={job} answer={answer} />
                ) : (
                  <MathText>{reasonForNo(reading, answer)}</MathText>
                )}
              </p>
              {hasFractions(reading) && (
                <p className="small">
                  Divisors and residues refer to the basis that clears the fractions of the generators.
                </p>
              )}
            </Why>
            {u && answer.reason !== 'gcd' && <OrbitPicture reading={reading} u={u} v={v} action={action} />}
          </>
        )}
      </Answer>
    </>
  );
}
