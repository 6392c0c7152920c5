import type { ReactNode } from 'react';
import { ifProved } from '../components/evidence.ts';
import { groupedTex, specialLinearTex, tex } from '../components/formulas.ts';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import type { AnalysisProps } from './CongruenceAnalysis.tsx';

/** For a group of finite index in GL(n,Z): how it stands to SL(n,Z). */
export function SpecialPartSentence({ reading, analysis }: AnalysisProps): ReactNode {
  const { ambient, ambientTex, n, group } = reading;
  const applies = ambient === 'GL(n,Z)' && analysis.index !== undefined && analysis.index !== '1';
  const part = ifProved(useJob(applies ? { op: 'specialPart', group } : undefined).answer);
  if (!applies) return null;
  const special = specialLinearTex(n);
  const there = part?.index === undefined ? '' : `, where it has index $${groupedTex(part.index)}$`;
  const more = part?.isProper
    ? tex`Half of $H$ has determinant $-1$. The other half is $H\cap${special}$, which has the same index in $${special}$.`
    : `All of $H$ lies in $${special}$${there}.`;
  return (
    <p>
      <MathText>{`The index is taken in $${ambientTex}$. ${part ? more : ''}`}</MathText>
    </p>
  );
}

/** Stands before reasons that were worked out for the elements of determinant 1. */
export function SpecialPartNote({ reading: { ambient, n } }: ViewProps): ReactNode {
  if (ambient !== 'GL(n,Z)') return null;
  return (
    <p className="small">
      <MathText>{tex`Where density, primes and a proof are concerned, $H$ stands for $H\cap${specialLinearTex(n)}$, which is all or half of it.`}</MathText>
    </p>
  );
}
