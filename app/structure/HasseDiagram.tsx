import { type KeyboardEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Figure } from '../components/Figure.tsx';
import { inRem } from '../components/picture-units.ts';
import { goToGroup } from '../explore/go-to.ts';
import { SvgNumber } from '../pictures/SvgNumber.tsx';
import { BoxDrawing } from './BoxDrawing.tsx';
import { type Box, sizeOf } from './box.ts';
import { type Cover, layOut, placeLabels } from './layout.ts';
import './structure.css';

const LONGEST_INDEX = 11;
/** With more lines than this, only those at the box under the pointer or in focus carry their index. */
const MOST_LABELLED = 24;
/** A wider diagram scrolls sideways. */
const LEAST_SCALE = 0.7;

export interface HasseProps {
  /** The name of the downloaded file. */
  name: string;
  boxes: readonly Box[];
  /** `index` is that of the lower group in the upper, "infinite", or missing where it is not known. */
  edges: readonly (Cover & { index?: string })[];
  caption: ReactNode;
}

/** The groups from the top down. A click, Enter or Space on one shows its answers. */
export function HasseDiagram({ name, boxes, edges, caption }: HasseProps): ReactNode {
  const [active, setActive] = useState<number>();
  const sizes = boxes.map(sizeOf);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the arrays are new at each drawing, so their content counts.
  const { width, height, places, lines, labels } = useMemo(() => {
    const drawn = layOut(sizes, edges);
    const widths = edges.map(({ index = '' }) => 8 * Math.min(LONGEST_INDEX, index.length) + 4);
    return { ...drawn, labels: placeLabels(drawn, widths) };
  }, [JSON.stringify([sizes, edges])]);
  const svg = useRef<SVGSVGElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a diagram of a new width is scrolled to its middle again.
  useLayoutEffect(() => {
    const frame = svg.current?.parentElement;
    if (frame) frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  }, [width]);
  const sentences = edges.map(({ upper, lower, index }) => {
    const relation = index === undefined ? 'lies' : index === 'infinite' ? 'has infinite index' : `has index ${index}`;
    return `${boxes[lower].spoken} ${relation} in ${boxes[upper].spoken}.`;
  });
  const isActive = ({ upper, lower }: Cover): boolean => upper === active || lower === active;

  function controls({ text }: Box, i: number): object {
    const show = (): void => setActive(i);
    const hide = (): void => setActive(undefined);
    const go = (): void => {
      if (!text) return;
      // The box will be gone from the next diagram, so the keyboard goes on from the frame.
      svg.current?.closest<HTMLElement>('.hasse')?.focus({ preventScroll: true });
      hide();
      goToGroup(text);
    };
    return {
      role: 'button',
      tabIndex: 0,
      'aria-disabled': text ? undefined : true,
      onPointerEnter: show,
      onPointerLeave: hide,
      onFocus: show,
      onBlur: hide,
      onClick: go,
      onKeyDown(event: KeyboardEvent): void {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        go();
      },
    };
  }

  return (
    <div className="hasse" tabIndex={-1}>
      <Figure name={name} caption={caption}>
        <svg
          ref={svg}
          className="lattice"
          aria-label={`Diagram of subgroups. ${sentences.join(' ')}`}
          viewBox={`0 0 ${width} ${height}`}
          style={{ width: inRem(width), minWidth: inRem(LEAST_SCALE * width) }}
          textAnchor="middle"
        >
          {edges.map((edge, i) => (
            <path
              key={`${edge.upper} ${edge.lower}`}
              className={isActive(edge) ? 'line active' : 'line'}
              d={`M${lines[i].map(({ x, y }) => `${x} ${y}`).join('L')}`}
            />
          ))}
          {edges.map(
            (edge, i) =>
              (edges.length <= MOST_LABELLED || isActive(edge)) && (
                <text
                  key={`${edge.upper} ${edge.lower}`}
                  className="index"
                  x={labels[i].x}
                  y={labels[i].y + 5}
                  fontSize={14}
                >
                  <title>{sentences[i]}</title>
                  <SvgNumber value={edge.index === 'infinite' ? '∞' : (edge.index ?? '')} longest={LONGEST_INDEX} />
                </text>
              ),
          )}
          {boxes.map((box, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a box is known by its place.
            <g key={i} transform={`translate(${places[i].x} ${places[i].y})`} {...controls(box, i)}>
              <title>{box.text ? `Go to ${box.spoken}` : box.spoken}</title>
              <BoxDrawing box={box} place={places[i]} />
            </g>
          ))}
        </svg>
      </Figure>
    </div>
  );
}
