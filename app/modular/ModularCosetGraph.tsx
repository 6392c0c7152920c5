import { type ReactNode, useMemo } from 'react';
import type { PermutationPair } from '../../engine/format.ts';
import { ActionGraph } from '../components/ActionGraph.tsx';
import { Figure } from '../components/Figure.tsx';
import { Term } from '../components/Term.tsx';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { counted, S_AND_T } from './phrases.ts';

const MOST_COSETS = 200;

function Drawing({ s, t }: PermutationPair): ReactNode {
  const images = useMemo(() => [s, t].map((list) => list.map((point) => point - 1)), [s, t]);
  const legend = `: point $k$ is the coset $Hg_k$, and ${S_AND_T} multiply it on the right. The walks from $H$ back to $H$ spell its elements, and the cycles of $T$ lie over its cusps.`;
  return (
    <Figure
      name="coset-graph"
      caption={
        <p>
          The <Term name="coset graph" />
          <MathText>{legend}</MathText>
        </p>
      }
    >
      <ActionGraph
        images={images}
        generatorNames={['S', 'T']}
        marked={[{ point: 0, label: 'H' }]}
        description={`The coset graph, on ${counted(s.length, 'coset')}.`}
      />
    </Figure>
  );
}

export function ModularCosetGraph({ reading: { group } }: ViewProps): ReactNode {
  return (
    <Answer state={useJob({ op: 'permutations', group, limit: MOST_COSETS })} quiet>
      {({ s, t }) => <Drawing s={s} t={t} />}
    </Answer>
  );
}
