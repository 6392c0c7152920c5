import { type KeyboardEvent, type ReactNode, useContext, useMemo, useState } from 'react';
import { GroupNames } from './Tex.tsx';
import './action-graph.css';
import { drawEdges, type Edge } from './graph-edges.ts';
import { layOutGraph, neighboursOf, type Point } from './graph-layout.ts';
import { inRem } from './picture-units.ts';

interface ActionGraphProps {
  /** images[s][x] is the point to which generator s takes point x. The action is transitive, on at most 200 points. */
  images: readonly (readonly number[])[];
  generatorNames: readonly string[];
  /** Short texts; 1, 2, 3, … if left out. */
  pointLabels?: readonly string[];
  /** Points to pick out, each with a letter. */
  marked?: readonly { point: number; label: string }[];
  /** A walk from point 0, drawn bold. */
  path?: readonly { generator: number; point: number }[];
  description: string;
}

/** More generators than this cannot be told apart, and are all drawn alike. */
const STYLES = 4;
const MOST_LABELLED = 48;
const MOST_DESCRIBED = 6;
const CHARACTER_WIDTH = 6.4;
const MARGIN = 46;
const LEGEND_STEP = 84;
const KEY_STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** `halfWidth` is that of a point's label, or 0 if the points are plain dots. */
function draw(
  images: ActionGraphProps['images'],
  count: number,
  halfWidth: number,
): { places: Point[]; edges: Edge[] } {
  const neighbours = neighboursOf(images, count);
  const places = layOutGraph(neighbours, halfWidth ? 52 + 1.6 * halfWidth : 84, halfWidth ? 2 * halfWidth + 26 : 30);
  const loopReach = images.length > STYLES ? 0 : 26 + 1.7 * halfWidth;
  return { places, edges: drawEdges(images, places, neighbours, loopReach) };
}

function Legend({ names, x, y }: { names: readonly string[]; x: number; y: number }): ReactNode {
  return names.map((name, i) => (
    <g key={name} transform={`translate(${x + i * LEGEND_STEP} ${y})`} className={`edge style-${i}`}>
      <path className="line" d="M0 0h30" />
      <text x={37} y={5} className="letter" textAnchor="start">
        {name}
      </text>
    </g>
  ));
}

/** A group's generators acting on a few points. Choosing a point, by pointer or arrow keys, says where it goes. */
export function ActionGraph(props: ActionGraphProps): ReactNode {
  const { images, generatorNames, pointLabels, marked = [], path = [], description } = props;
  const groupNames = useContext(GroupNames);
  const count = images[0]?.length ?? 1;
  const labels = pointLabels ?? Array.from({ length: count }, (_, i) => String(i + 1));
  const longest = Math.max(...labels.map(({ length }) => length));
  const halfWidth = count <= MOST_LABELLED ? Math.max(11, (longest * CHARACTER_WIDTH) / 2 + 3) : 0;
  const { places, edges } = useMemo(() => draw(images, count, halfWidth), [images, count, halfWidth]);
  const [wanted, choose] = useState(-1);
  const chosen = wanted < count ? wanted : -1;

  const [across, down] = halfWidth ? [halfWidth, 11] : [5, 5];
  const legend = images.length <= STYLES ? generatorNames : [];
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  const width = Math.max(Math.max(...xs) - Math.min(...xs) + 2 * (MARGIN + halfWidth), legend.length * LEGEND_STEP);
  const left = (Math.min(...xs) + Math.max(...xs) - width) / 2;
  const top = Math.min(...ys) - MARGIN;
  const bottom = Math.max(...ys) + MARGIN + 24;

  function joins({ generator, from, to, head }: Edge, start: number, by: number = generator): boolean {
    return by === generator && (from === start || (head === undefined && to === start));
  }

  function edgeClass(edge: Edge): string {
    const isOnPath = path.some(({ generator }, i) => joins(edge, path[i - 1]?.point ?? 0, generator));
    const isBold = chosen < 0 ? isOnPath : joins(edge, chosen);
    const weight = isBold ? 'bold' : chosen >= 0 || path.length > 0 || halfWidth === 0 ? 'faded' : '';
    return `edge style-${legend.length > 0 ? edge.generator : 0} ${weight}`;
  }

  function marksAt(point: number): string {
    return marked.flatMap((mark) => (mark.point === point ? (groupNames[mark.label] ?? mark.label) : [])).join(', ');
  }

  function step(event: KeyboardEvent): void {
    if (event.key !== 'Escape' && !(event.key in KEY_STEPS)) return;
    event.preventDefault();
    choose(event.key === 'Escape' ? -1 : chosen < 0 ? 0 : (chosen + KEY_STEPS[event.key] + count) % count);
  }

  const moves = images
    .slice(0, MOST_DESCRIBED)
    .map((image, s) => `${generatorNames[s]} takes it to ${labels[image[chosen]]}`);
  return (
    <>
      <svg
        className="action-graph"
        role="img"
        aria-label={description}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys walk through the points.
        tabIndex={0}
        viewBox={`${left} ${top} ${width} ${bottom - top}`}
        style={{ width: inRem(width * 1.15) }}
        textAnchor="middle"
        onKeyDown={step}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && choose(-1)}
        onBlur={() => choose(-1)}
      >
        {edges.map((edge) => (
          <g key={`${edge.generator} ${edge.from}`} className={edgeClass(edge)}>
            <path className="line" d={edge.line} />
            {edge.head && <path d={edge.head} />}
          </g>
        ))}
        {places.map(({ x, y }, point) => {
          return (
            <g
              key={labels[point]}
              transform={`translate(${x} ${y})`}
              className={`point ${marksAt(point) || point === chosen ? 'marked' : ''}`}
              onPointerEnter={() => choose(point)}
            >
              <rect x={-across} y={-down} width={2 * across} height={2 * down} rx={down} />
              {halfWidth > 0 && <text y={4.5}>{labels[point]}</text>}
            </g>
          );
        })}
        {[...new Set(marked.map(({ point }) => point))].map((point) => (
          <text key={point} className="letter" x={places[point].x} y={places[point].y - down - 6}>
            {marksAt(point)}
          </text>
        ))}
        <Legend names={legend} x={left + (width - legend.length * LEGEND_STEP + 30) / 2} y={bottom - 12} />
      </svg>
      <p className="small graph-reading" aria-live="polite">
        {chosen < 0
          ? 'Point at a dot, or use the arrow keys, to see where it goes.'
          : `${labels[chosen]}: ${moves.join('; ')}.`}
      </p>
    </>
  );
}
