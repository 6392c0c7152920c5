import type { ReactNode } from 'react';
import { useJob } from '../jobs/use-job.ts';
import { useLater } from '../jobs/use-later.ts';
import type { ViewProps } from '../reading/reading.ts';
import { WithoutModulus } from './WithoutModulus.tsx';

const DELAY_MS = 300;

/** What the generators give without the modulus. It waits for the main answer, so as never to slow it. */
export function ModulusRemark({ reading }: ViewProps): ReactNode {
  const { answer } = useJob({ op: 'analyze', group: reading.group });
  return useLater(answer, DELAY_MS) && <WithoutModulus reading={reading} />;
}
