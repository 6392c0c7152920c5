import type { ReactNode } from 'react';
import { familyTex } from '../components/families.ts';
import { groupedTex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { TakeClosure } from '../discovery/GoOnWithClosure.tsx';
import { GroupName } from '../explore/GroupName.tsx';
import { useJob } from '../jobs/use-job.ts';
import { hasFractions, type ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { type AnalysisProps, IndexSentence } from '../results/CongruenceAnalysis.tsx';
import { CurveFigures } from '../results/CurveFigures.tsx';
import { InfiniteIndex } from './InfiniteIndex.tsx';
import { ModularReasons } from './ModularReasons.tsx';
import { PSL2, SL2 } from './phrases.ts';

function signSentence({ containsMinusOne, projectiveIndex = '' }: AnalysisProps['analysis']): string {
  return containsMinusOne
    ? `$H$ contains $-1$, so its index in $${PSL2}$ is the same.`
    : `$H$ does not contain $-1$, so its index in $${PSL2}$ is only $${groupedTex(projectiveIndex)}$.`;
}

function Congruence({ reading, analysis: { isCongruence, family, closure, index } }: AnalysisProps): ReactNode {
  if (index === '1') {
    return <MathText>{`It is ${hasFractions(reading) ? 'conjugate to' : 'the whole of'} $${SL2}$.`}</MathText>;
  }
  if (isCongruence) {
    const isNews = family && !reading.group.family && !hasFractions(reading);
    return (
      <>
        It is {isNews ? 'the' : 'a'} <Term name="congruence subgroup" />
        {isNews && <MathText>{` $${familyTex(family.name, family.level)}$`}</MathText>}.
      </>
    );
  }
  return (
    <>
      It is <b>not</b> a <Term name="congruence subgroup" />, which for <Tex>n\ge3</Tex> could not happen. Its{' '}
      <Term name="closure" />{' '}
      <MathText>
        {closure?.index === '1'
          ? `is all of $${SL2}$.`
          : `has index $${closure?.index}$ and level $${closure?.level}$.`}
      </MathText>
    </>
  );
}

function FiniteIndex({ reading, analysis }: AnalysisProps): ReactNode {
  const { isCongruence, closure, index } = analysis;
  return (
    <>
      <IndexSentence analysis={analysis} />
      <p>
        <Congruence reading={reading} analysis={analysis} />{' '}
        {index !== '1' && <MathText>{signSentence(analysis)}</MathText>}
      </p>
      {analysis.genus === undefined ? (
        <p className="small">The index is too large for its cusps and genus to be counted.</p>
      ) : (
        <CurveFigures analysis={analysis} />
      )}
      {!isCongruence && closure && closure.index !== '1' && !hasFractions(reading) && (
        <TakeClosure reading={reading} closure={{ level: closure.level }} />
      )}
      <Why>
        <ModularReasons reading={reading} analysis={analysis} />
      </Why>
      <GroupName reading={reading} analysis={analysis} />
    </>
  );
}

/** A subgroup of SL(2,Z), however it was given. */
export function ModularAnalysis({ reading }: ViewProps): ReactNode {
  return (
    <Answer state={useJob({ op: 'analyze', group: reading.group })}>
      {(analysis) => {
        const Sentences = analysis.finiteIndex === 'finite' ? FiniteIndex : InfiniteIndex;
        return <Sentences reading={reading} analysis={analysis} />;
      }}
    </Answer>
  );
}
