import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { Figure } from '../components/Figure.tsx';

/** The most that a QR code holds, in bytes. */
const CAPACITY = 2953;
const QUIET_ZONE = 4;

/** Black on white in both themes, since some scanners cannot read the reverse. */
export function QrCode({ link }: { link: string }): ReactNode {
  if (link.length > CAPACITY) return <p className="small">This link is too long for a QR code.</p>;
  const { data, size } = encode(link, { border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <Figure name="qr-code" caption="Scan to open this sheet.">
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shapeRendering="crispEdges">
        <rect width={size} height={size} fill="#fff" />
        <path d={modules} fill="#000" />
      </svg>
    </Figure>
  );
}
