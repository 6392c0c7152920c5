import type { ReactNode } from 'react';
import { Factored } from '../components/Factored.tsx';
import { familyTex } from '../components/families.ts';
import { groupedTex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { TakeClosure } from '../discovery/GoOnWithClosure.tsx';
import { useJob } from '../jobs/use-job.ts';
import { hasFractions, type ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { type AnalysisProps, IndexSentence } from '../results/CongruenceAnalysis.tsx';
import { InfiniteIndexReasons, ModularReasons } from './ModularReasons.tsx';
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

const MOST_WIDTHS_NAMED = 6;

function widthsPhrase(widths: readonly string[]): string {
  const [least, most] = [widths[0], widths[widths.length - 1]];
  if (least === most) return `, of width ${least}`;
  return `, of widths ${widths.length > MOST_WIDTHS_NAMED ? `${least} to ${most}` : widths.join(', ')}`;
}

function Invariants({ analysis }: Pick<AnalysisProps, 'analysis'>): ReactNode {
  const { genus, cuspCount, cuspWidths, ellipticPoints } = analysis;
  if (genus === undefined || cuspCount === undefined || !ellipticPoints) {
    return <p className="small">The index is too large for its cusps and genus to be counted.</p>;
  }
  const figures = [
    { term: 'genus', name: 'Genus', value: genus },
    { term: 'cusp', name: 'Cusps', value: cuspCount },
    { term: 'elliptic point', name: 'Elliptic points of order 2', value: ellipticPoints[0] },
    { term: 'elliptic point', name: 'of order 3', value: ellipticPoints[1] },
  ] as const;
  return (
    <dl className="figures">
      {figures.map(({ term, name, value }) => (
        <div key={name}>
          <dt>
            <Term name={term}>{name}</Term>
          </dt>
          <dd>
            <Factored value={value} />
            {term === 'cusp' && cuspWidths && <span className="small">{widthsPhrase(cuspWidths)}</span>}
          </dd>
        </div>
      ))}
    </dl>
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
      <Invariants analysis={analysis} />
      {!isCongruence && closure && closure.index !== '1' && !hasFractions(reading) && (
        <TakeClosure reading={reading} closure={{ level: closure.level }} />
      )}
      <Why>
        <ModularReasons reading={reading} analysis={analysis} />
      </Why>
    </>
  );
}

function InfiniteIndex({ reading, analysis }: AnalysisProps): ReactNode {
  return (
    <>
      <p className="lead">
        <Tex>H</Tex> has infinite <Term name="index" />.
      </p>
      <p>
        So it is not a <Term name="congruence subgroup" />. It{' '}
        {analysis.containsMinusOne ? 'contains' : 'does not contain'} <Tex>-1</Tex>. Membership, orbits and stabilizers
        can still be decided.
      </p>
      <Why>
        <InfiniteIndexReasons reading={reading} />
      </Why>
    </>
  );
}

/** A subgroup of SL(2,Z), however it was given. */
export function ModularAnalysis({ reading }: ViewProps): ReactNode {
  return (
    <Answer state={useJob({ op: 'analyze', group: reading.group })} hides="the index and the level">
      {(analysis) => {
        const Sentences = analysis.finiteIndex === 'finite' ? FiniteIndex : InfiniteIndex;
        return <Sentences reading={reading} analysis={analysis} />;
      }}
    </Answer>
  );
}
