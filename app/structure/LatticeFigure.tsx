import { type ReactNode, useContext } from 'react';
import { Figure } from '../components/Figure.tsx';
import { inRem } from '../components/picture-units.ts';
import { GroupNames } from '../components/Tex.tsx';
import { SvgNumber } from '../pictures/SvgNumber.tsx';
import { type Covers, type Edge, labelPlace, layOutLattice, type Vertex, widthOf } from './lattice.ts';
import './structure.css';

const STEP_DOWN = 78;
const BOX_HEIGHT = 28;
const LEAST_REACH = 70;
const LONGEST_INDEX = 11;

interface LatticeProps {
  nodes: readonly string[][];
  covers: Covers;
  caption: ReactNode;
}

const yOf = (row: number): number => row * STEP_DOWN + BOX_HEIGHT / 2 + 1;

function describe({ upper, lower, index }: Edge): string {
  const relation = index === undefined ? 'lies' : index === '∞' ? 'has infinite index' : `has index ${index}`;
  return `${lower.label} ${relation} in ${upper.label}.`;
}

/** The letters that name groups are set in italics, as in the text. */
function Label({ vertex: { label } }: { vertex: Vertex }): ReactNode {
  const names = useContext(GroupNames);
  return [...label.matchAll(/([HKN])|[^HKN]+/g)].map((piece) => (
    <tspan key={piece.index} className={piece[1] && 'letter'}>
      {names[piece[0]] ?? piece[0]}
    </tspan>
  ));
}

export function LatticeFigure({ nodes, covers, caption }: LatticeProps): ReactNode {
  const { vertices, edges } = layOutLattice(nodes, covers);
  const reach = (vertex: Vertex): number => Math.max(LEAST_REACH, widthOf(vertex) / 2 + 2);
  const left = Math.min(...vertices.map((vertex) => vertex.x - reach(vertex)));
  const width = Math.max(...vertices.map((vertex) => vertex.x + reach(vertex))) - left;
  const height = Math.max(...vertices.map(({ row }) => row)) * STEP_DOWN + BOX_HEIGHT + 2;
  return (
    <Figure name="subgroups" caption={caption}>
      <svg
        className="lattice"
        role="img"
        aria-label={`Diagram of subgroups. ${edges.map(describe).join(' ') || vertices[0].label}`}
        viewBox={`${left} 0 ${width} ${height}`}
        style={{ width: inRem(width) }}
        textAnchor="middle"
      >
        {edges.map((edge) => (
          <path
            key={describe(edge)}
            d={`M${edge.upper.x} ${yOf(edge.upper.row) + BOX_HEIGHT / 2}L${edge.lower.x} ${yOf(edge.lower.row) - BOX_HEIGHT / 2}`}
          />
        ))}
        {edges.map((edge) => {
          const { x, row } = labelPlace(edge);
          return (
            <text key={describe(edge)} className="index" x={x} y={yOf(row) + 5} fontSize={15}>
              <title>{describe(edge)}</title>
              <SvgNumber value={edge.index ?? ''} longest={LONGEST_INDEX} />
            </text>
          );
        })}
        {vertices.map((vertex) => (
          <g key={vertex.label} transform={`translate(${vertex.x} ${yOf(vertex.row)})`}>
            <rect
              className={vertex.names.includes('H') ? 'current' : undefined}
              x={-widthOf(vertex) / 2}
              y={-BOX_HEIGHT / 2}
              width={widthOf(vertex)}
              height={BOX_HEIGHT}
              rx={5}
            />
            <text y={6} fontSize={17}>
              <Label vertex={vertex} />
            </text>
          </g>
        ))}
      </svg>
    </Figure>
  );
}
