import type { ReactNode } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { ifProved } from '../components/evidence.ts';
import { Matrix } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';

interface MissingProps {
  pair: { group: GroupInput; other: GroupInput };
  comparison: Ok<'compare'>;
}

interface OutsiderProps {
  matrix?: string[][];
  isMinusOne?: boolean;
  names: [inside: string, outside: string];
}

function Outsider({ matrix, isMinusOne, names: [inside, outside] }: OutsiderProps): ReactNode {
  if (!matrix) return null;
  return (
    <>
      <p>
        <MathText>
          {isMinusOne
            ? `The matrix $-1$ is in $${inside}$, but not in $${outside}$.`
            : `This element of $${inside}$ is not in $${outside}$:`}
        </MathText>
      </p>
      {!isMinusOne && <Matrix matrix={matrix} />}
    </>
  );
}

/** An element of each of H and K that the other lacks: −1 if that will do, and otherwise the comparison's own. */
export function MissingElements({ pair, comparison: { onlyInGroup, onlyInOther } }: MissingProps): ReactNode {
  const signs = ifProved(useJob(onlyInGroup || onlyInOther ? { op: 'holdMinusOne', ...pair } : undefined).answer);
  return (
    <>
      <Outsider matrix={onlyInGroup} isMinusOne={signs?.group && !signs.other} names={['H', 'K']} />
      <Outsider matrix={onlyInOther} isMinusOne={signs?.other && !signs.group} names={['K', 'H']} />
    </>
  );
}
