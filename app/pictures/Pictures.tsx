import type { ReactNode } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import { lazyView } from '../components/lazy-view.ts';
import { usePageField } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import { useLater } from '../jobs/use-later.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { DivisorLattice } from './DivisorLattice.tsx';
import { ImageAlone, PicturePanel } from './PicturePanel.tsx';
import { Tower } from './Tower.tsx';

const CosetGraph = lazyView(async () => (await import('./CosetGraph.tsx')).CosetGraph);

const DELAY_MS = 60;
const PICTURES = [
  { value: '', label: 'The tower' },
  { value: 'divisors', label: 'The divisors' },
  { value: 'cosets', label: 'The coset graph' },
] as const;

/** Without a group, the last picture stays, faded. */
interface PictureProps {
  group?: GroupInput;
}

const isOverResidues = (group?: GroupInput): boolean => group?.ambient === 'GL(n,Z/m)';

function TowerPicture({ group }: PictureProps): ReactNode {
  return (
    <Answer state={useJob(group && { op: 'tower', group })} quiet>
      {(tower) =>
        tower.primes.length > 0 ? (
          <Tower tower={tower} overResidues={isOverResidues(group)} />
        ) : (
          <p className="small">No prime divides the modulus 1.</p>
        )
      }
    </Answer>
  );
}

function DivisorPicture({ group }: PictureProps): ReactNode {
  return (
    <Answer state={useJob(group && { op: 'divisorIndices', group })} quiet>
      {(indices) => <DivisorLattice indices={indices} overResidues={isOverResidues(group)} />}
    </Answer>
  );
}

/** The pictures of a group that contains a known Γ(m). They wait for its analysis, on which they build. */
export function Pictures({ reading }: ViewProps): ReactNode {
  const chosen = usePageField('picture');
  const picture = chosen === 'divisors' || chosen === 'cosets' ? chosen : '';
  const { outcome, answer, cancelled } = useJob({ op: 'analyze', group: reading.group });
  const group = useLater(answer, DELAY_MS) && reading.group;
  if (cancelled || (outcome && !answer)) return null;
  if (reading.modulus === undefined) return <ImageAlone reading={reading} />;
  return (
    <PicturePanel reading={reading} picture={picture} options={PICTURES}>
      {picture === '' && <TowerPicture group={group} />}
      {picture === 'divisors' && <DivisorPicture group={group} />}
      {picture === 'cosets' && <CosetGraph reading={reading} />}
    </PicturePanel>
  );
}
