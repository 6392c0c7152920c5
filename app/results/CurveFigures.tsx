import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { NamedFigures } from '../components/NamedFigures.tsx';

const MOST_WIDTHS_NAMED = 6;

function widthsPhrase(widths: readonly string[]): string {
  const [least, most] = [widths[0], widths[widths.length - 1]];
  if (least === most) return `, of width ${least}`;
  return `, of widths ${widths.length > MOST_WIDTHS_NAMED ? `${least} to ${most}` : widths.join(', ')}`;
}

/** Those figures of the modular curve that are known. */
export function CurveFigures({ analysis }: { analysis: Ok<'analyze'> }): ReactNode {
  const { genus, cuspCount, cuspWidths, ellipticPoints } = analysis;
  const figures = [
    { term: 'genus', name: 'Genus', value: genus },
    { term: 'cusp', name: 'Cusps', value: cuspCount, remark: cuspWidths && widthsPhrase(cuspWidths) },
    { term: 'elliptic point', name: 'Elliptic points of order 2', value: ellipticPoints?.[0] },
    { term: 'elliptic point', name: 'of order 3', value: ellipticPoints?.[1] },
  ] as const;
  return <NamedFigures figures={figures} />;
}
