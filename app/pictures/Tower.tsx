import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { Figure } from '../components/Figure.tsx';
import { tex } from '../components/formulas.ts';
import { inRem, useWidth } from '../components/picture-units.ts';
import { MathText } from '../components/Tex.tsx';
import { SvgNumber, SvgPower } from './SvgNumber.tsx';
import { type Band, towerBands } from './tower-rows.ts';

type Column = Ok<'tower'>['primes'][number];

const LABEL_WIDTH = 72;
const BAR_WIDTH = 136;
const COLUMN_WIDTH = LABEL_WIDTH + BAR_WIDTH + 62;
const HEAD_HEIGHT = 30;
const IMAGE_HEIGHT = 46;
const BAND_HEIGHT = 27;
const FOOT_HEIGHT = 34;
const GAP = 3;
const MOST_CELLS = 24;
const LONGEST_PRIME = 4;

function Cells({ filled, total }: { filled: number; total: number }): ReactNode {
  const height = BAND_HEIGHT - 2 * GAP;
  if (total > MOST_CELLS) {
    return (
      <>
        <rect className="empty" y={GAP} width={BAR_WIDTH} height={height} rx={2} />
        <rect className="filled" y={GAP} width={(BAR_WIDTH * filled) / total} height={height} rx={2} />
      </>
    );
  }
  const step = (BAR_WIDTH + 2) / total;
  return Array.from({ length: total }, (_, i) => i * step).map((x, i) => (
    <rect key={x} className={i < filled ? 'filled' : 'empty'} x={x} y={GAP} width={step - 2} height={height} rx={2} />
  ));
}

function Layer({ band, base, total, y }: { band: Band; base: string; total: number; y: number }): ReactNode {
  return (
    <g transform={`translate(0 ${y})`}>
      <text x={-10} y={4} textAnchor="end" className="faint">
        Γ(
        <SvgPower base={base} exponent={band.from}>
          )
        </SvgPower>
      </text>
      <Cells filled={band.dimension} total={total} />
      <text x={BAR_WIDTH + 8} y={BAND_HEIGHT / 2 + 5}>
        {band.dimension}
        {band.count > 1 && <tspan className="faint"> ×{band.count}</tspan>}
      </text>
    </g>
  );
}

const top = (band: number): number => IMAGE_HEIGHT + band * BAND_HEIGHT;

/** The line of the level, and dots for the full layers that go on for ever. */
function Foot({ column, bands }: { column: Column; bands: Band[] }): ReactNode {
  const levelY = column.levelExponent === 0 ? 0 : top(bands.length - 1);
  return (
    <>
      <g className="filled">
        {[8, 14, 20].map((drop) => (
          <circle key={drop} cx={BAR_WIDTH / 2} cy={top(bands.length) + drop} r={1.3} />
        ))}
      </g>
      <line className="level" x1={-6} x2={BAR_WIDTH + 22} y1={levelY} y2={levelY} />
      <text className="level-name" x={BAR_WIDTH + 26} y={levelY + 8}>
        level
      </text>
    </>
  );
}

interface PrimeTowerProps {
  column: Column;
  bands: Band[];
  total: number;
  children: ReactNode;
}

function PrimeTower({ column, bands, total, children }: PrimeTowerProps): ReactNode {
  const { prime, index } = column;
  const extreme = index === '1' ? 'everything' : column.imageOrder === '1' ? 'only the identity' : undefined;
  return (
    <g transform={`translate(${LABEL_WIDTH} ${HEAD_HEIGHT})`} fontSize={14}>
      <text x={BAR_WIDTH / 2} y={-9} textAnchor="middle" fontSize={17}>
        <tspan className="variable">p</tspan> = <SvgNumber value={prime} longest={14} />
      </text>
      <rect
        className={index === '1' ? 'filled' : 'partial'}
        y={GAP}
        width={BAR_WIDTH}
        height={IMAGE_HEIGHT - 2 * GAP}
        rx={2}
      />
      <text x={BAR_WIDTH / 2} y={IMAGE_HEIGHT / 2 + 5} textAnchor="middle" className={index === '1' ? 'reversed' : ''}>
        {extreme ?? (
          <>
            index <SvgNumber value={index} longest={11} />
          </>
        )}
      </text>
      {bands.map((band, i) => (
        <Layer key={band.from} band={band} base={prime.length > LONGEST_PRIME ? 'p' : prime} total={total} y={top(i)} />
      ))}
      {children}
    </g>
  );
}

function describe(column: Column, bands: Band[], total: number): string {
  const layers = bands.map(({ dimension, count }) => (count > 1 ? `${dimension} (${count} times)` : dimension));
  const below = bands.length > 0 ? `, and the layers below have dimensions ${layers.join(', ')} out of ${total}` : '';
  return `Modulo ${column.prime} the image has index ${column.index}${below}; the level has the prime to the power ${column.levelExponent}.`;
}

function caption({ dimension, primes }: Ok<'tower'>, overResidues: boolean): string {
  if (overResidues) {
    return tex`On top, the image of $H$ modulo $p$. Below it, for each further power of $p$ in the modulus, a layer of matrices $1+p^iX$ of dimension ${dimension}, of which $H$ fills the shaded part.`;
  }
  const isLinked = primes.some((column) => column.levelExponent === 1 && column.index === '1');
  return (
    tex`On top, the image of $H$ modulo $p$. Below it, each layer $\Gamma(p^i)/\Gamma(p^{i+1})$ is a vector space of dimension ${dimension}, of which $H$ fills the shaded part. The level lies where the layers become full.` +
    (isLinked ? ' A prime that looks full and still divides the level is tied to the image modulo another prime.' : '')
  );
}

/** For each prime of the modulus, how much of each congruence layer the group fills. In GL(n,Z/m) the layers end at m. */
export function Tower({ tower, overResidues }: { tower: Ok<'tower'>; overResidues: boolean }): ReactNode {
  const [frame, available] = useWidth();
  const { dimension, primes } = tower;
  const bands = primes.map(({ layers, levelExponent }) =>
    towerBands(layers, overResidues ? layers.length : Math.max(1, levelExponent), dimension),
  );
  const across = Math.max(1, Math.min(primes.length, Math.round(available / COLUMN_WIDTH + 0.1)));
  const rowTops = [0];
  for (let first = 0; first < primes.length; first += across) {
    const tallest = Math.max(...bands.slice(first, first + across).map(({ length }) => length));
    rowTops.push(rowTops[rowTops.length - 1] + HEAD_HEIGHT + IMAGE_HEIGHT + tallest * BAND_HEIGHT + FOOT_HEIGHT);
  }
  const width = across * COLUMN_WIDTH;
  const description = primes.map((column, i) => describe(column, bands[i], dimension)).join(' ');
  return (
    <div ref={frame}>
      <Figure name="tower" caption={<MathText>{caption(tower, overResidues)}</MathText>}>
        <svg
          className="picture"
          role="img"
          aria-label={`The tower. ${description}`}
          viewBox={`0 0 ${width} ${rowTops.at(-1)}`}
          style={{ width: inRem(width * 1.3) }}
        >
          {primes.map((column, i) => (
            <g
              key={column.prime}
              transform={`translate(${(i % across) * COLUMN_WIDTH} ${rowTops[Math.floor(i / across)]})`}
            >
              <PrimeTower column={column} bands={bands[i]} total={dimension}>
                {!overResidues && <Foot column={column} bands={bands[i]} />}
              </PrimeTower>
            </g>
          ))}
        </svg>
      </Figure>
    </div>
  );
}
