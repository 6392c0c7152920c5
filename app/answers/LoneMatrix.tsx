import type { ReactNode } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { Matrix } from '../components/Matrices.tsx';
import { isIntegral } from '../export/check.ts';
import type { Line } from '../reading/read-page.ts';
import { MatrixFacts } from './AboutMatrix.tsx';

/** On a page without a group: what can be said of its last matrix, if that lies in GL(n,Z). */
export function LoneMatrix({ lines }: { lines: readonly Line[] }): ReactNode {
  const last = lines.findLast((line) => line.kind === 'matrix');
  if (!last || !isIntegral(last.matrix) || !['1', '-1'].includes(last.determinant)) return null;
  return (
    <div className="lone-matrix">
      <Matrix matrix={last.matrix} label={last.name && last.name !== 'g' ? `g=${nameToLatex(last.name)}` : 'g'} />
      <MatrixFacts matrix={last.matrix} />
    </div>
  );
}
