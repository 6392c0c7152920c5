import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { Factored } from '../components/Factored.tsx';
import { Figure } from '../components/Figure.tsx';
import { tex } from '../components/formulas.ts';
import { Paged } from '../components/Paged.tsx';
import { inRem } from '../components/picture-units.ts';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { type DivisorLayout, layOutDivisors } from './divisor-layout.ts';
import { SvgNumber } from './SvgNumber.tsx';

type Indices = Ok<'divisorIndices'>;

const BOX_WIDTH = 84;
const BOX_HEIGHT = 40;
const STEP_ACROSS = 96;
const STEP_DOWN = 66;
const MARGIN = 2;
const MOST_ACROSS = 12;
const MOST_DOWN = 24;
const LINES_A_PAGE = 12;

const CAPTION = tex`Each divisor $d$ of the modulus, and under it $\delta(d)$, the index of the image of $H$ modulo $d$. Along a solid line the index grows.`;
const LEVEL_IN_SL = 'The level is the least divisor that already sees the whole index.';
const LEVEL_IN_GL = 'Past the level it can grow only through the determinants.';

function Diagram({ indices: { level, divisors }, layout }: { indices: Indices; layout: DivisorLayout }): ReactNode {
  const width = Math.max(...layout.rows.map(({ length }) => length)) * STEP_ACROSS + 2 * MARGIN;
  const height = (layout.rows.length - 1) * STEP_DOWN + BOX_HEIGHT + 22;
  const indexOf = new Map(divisors.map(({ divisor, index }) => [BigInt(divisor), index]));
  const places = new Map(
    layout.rows.flatMap((row, rank) =>
      row.map((d, i) => [d, { x: width / 2 + (i - (row.length - 1) / 2) * STEP_ACROSS, y: rank * STEP_DOWN + 2 }]),
    ),
  );
  const placeOf = (divisor: bigint): { x: number; y: number } => places.get(divisor) ?? { x: 0, y: 0 };
  const wholeIndex = divisors.at(-1)?.index;
  return (
    <svg
      className="picture"
      role="img"
      aria-label={`The lattice of the ${divisors.length} divisors of the modulus. The whole index is ${wholeIndex}, and the level is ${level}. A list follows.`}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: inRem(width) }}
      textAnchor="middle"
    >
      {layout.covers.map(([upper, lower]) => (
        <path
          key={`${upper} ${lower}`}
          className={indexOf.get(upper) === indexOf.get(lower) ? 'edge flat' : 'edge'}
          d={`M${placeOf(upper).x} ${placeOf(upper).y + BOX_HEIGHT}L${placeOf(lower).x} ${placeOf(lower).y}`}
        />
      ))}
      {divisors.map(({ divisor, index }) => {
        const { x, y } = placeOf(BigInt(divisor));
        const isLevel = divisor === level;
        const shade = isLevel ? 'filled' : index === wholeIndex ? 'partial' : 'empty';
        return (
          <g key={divisor} transform={`translate(${x} ${y})`}>
            <title>{`δ(${divisor}) = ${index}`}</title>
            <rect className={shade} x={-BOX_WIDTH / 2} width={BOX_WIDTH} height={BOX_HEIGHT} rx={4} />
            <text y={17} fontSize={15} fontWeight="bold" className={isLevel ? 'reversed' : ''}>
              <SvgNumber value={divisor} longest={9} />
            </text>
            <text y={33} fontSize={13} className={isLevel ? 'reversed' : 'faint'}>
              <SvgNumber value={index} longest={11} />
            </text>
            {isLevel && (
              <text y={BOX_HEIGHT + 14} fontSize={14} className="level-name">
                level
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

export function DivisorLattice({ indices, overResidues }: { indices: Indices; overResidues: boolean }): ReactNode {
  const layout = layOutDivisors(indices.divisors.map(({ divisor }) => BigInt(divisor)));
  const fits = layout.rows.length <= MOST_DOWN && layout.rows.every(({ length }) => length <= MOST_ACROSS);
  return (
    <>
      {fits ? (
        <Figure
          name="divisors"
          caption={<MathText>{`${CAPTION} ${overResidues ? LEVEL_IN_GL : LEVEL_IN_SL}`}</MathText>}
        >
          <Diagram indices={indices} layout={layout} />
        </Figure>
      ) : (
        <p className="small">The modulus has {indices.divisors.length} divisors, too many to draw.</p>
      )}
      <Why label="As a list">
        <Paged items={indices.divisors} pageSize={LINES_A_PAGE} noun="divisors">
          {({ divisor, index }) => (
            <>
              <Tex>{tex`\delta(${divisor})={}`}</Tex>
              <Factored value={index} />
              {divisor === indices.level && ' (the level)'}
            </>
          )}
        </Paged>
      </Why>
    </>
  );
}
