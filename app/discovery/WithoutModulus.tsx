import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { Factored } from '../components/Factored.tsx';
import { gammaTex, generatedTex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { Tex } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import { AddAsLine } from '../results/AddAsLine.tsx';

/** It is a side remark, so it is given up soon. */
const TIMEOUT_MS = 5000;

function Comparison({ answer, modulus }: { answer: Ok<'generatorsAlone'>; modulus: string }): ReactNode {
  const { closure, relativeIndex, smaller } = answer;
  if (!closure || relativeIndex === undefined) {
    return (
      <>
        has infinite index, as it is not <Term name="Zariski dense" />.
      </>
    );
  }
  if (!smaller) {
    return (
      <>
        has <Tex>H</Tex> as its <Term name="closure" />.
      </>
    );
  }
  return (
    <>
      does not contain <Tex>{gammaTex(modulus)}</Tex>. Even its <Term name="closure" /> is smaller than <Tex>H</Tex>, by
      a factor of <Factored value={relativeIndex} />, and has level{' '}
      <Factored value={closure.level} factors={closure.levelFactors} />.
    </>
  );
}

/** Tells whether the generators would give less without the modulus. */
export function WithoutModulus({ reading: { kind, group, names, modulus } }: ViewProps): ReactNode {
  const applies = kind === 'congruence' && names.length > 0;
  const job = { op: 'generatorsAlone', group, timeoutMs: TIMEOUT_MS } as const;
  const { answer } = useJob(applies ? job : undefined, { background: true });
  if (!answer || modulus === undefined) return null;
  return (
    <p className="small without-modulus">
      Without the modulus, <Tex>{generatedTex(names)}</Tex> {answer.certainty === 'probable' && 'very probably '}
      <Comparison answer={answer} modulus={modulus} />{' '}
      <AddAsLine group={{ ...group, modulus: undefined }} names={names} className="quiet">
        Leave the modulus out
      </AddAsLine>
    </p>
  );
}
