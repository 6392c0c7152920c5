import { type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import { download } from '../components/download.ts';
import { Figure } from '../components/Figure.tsx';
import { inRem, tallestPicture, useWidth } from '../components/picture-units.ts';
import { CarriedPoint, ChosenTile, DomainCaption, describeDomain, SidePairings } from './DomainNotes.tsx';
import { layOut, project, unproject, wholeView } from './layout.ts';
import { PointHandle, placeOf } from './PointHandle.tsx';
import { SceneDrawing } from './SceneDrawing.tsx';
import { outlineOf, sceneOf } from './scene.ts';
import { type Domain, fromModel, type Model, type Point, tileUnder, toModel } from './shapes.ts';
import { toTikz } from './tikz.ts';
import { type DecimalPoint, toDecimalPoint, useCarriedPoint } from './use-carried-point.ts';
import { useZoom, ZOOM_STEP } from './use-zoom.ts';

interface DomainFigureProps {
  group: GroupInput;
  domain: Domain;
  model: Model;
}

const TIKZ_WIDTH = 640;
const NARROWEST = 260;
/** Where the point z may first appear, as shares of the picture's width and height. It starts outside the domain. */
// biome-ignore format: pairs on one line.
const FIRST_PLACES = [[0.85, 0.55], [0.15, 0.55], [0.75, 0.3], [0.25, 0.75], [0.75, 0.8], [0.96, 0.5]];
/** A point that is dragged out of the disc stops just inside it. */
const DISC_EDGE = 0.99999;

export function DomainFigure({ group, domain, model }: DomainFigureProps): ReactNode {
  const [frame, width] = useWidth();
  const layout = useMemo(() => layOut(domain, model), [domain, model]);
  const whole = useMemo(() => wholeView(layout, Math.max(NARROWEST, width), tallestPicture()), [layout, width]);
  const { svg, view, zoomBy, reset, onKeyDown } = useZoom(whole);
  const scene = useMemo(() => sceneOf(layout, view), [layout, view]);
  const [choice, setChoice] = useState({ domain, tile: -1 });
  const tile = choice.domain === domain ? choice.tile : -1;
  const chosen = useMemo(() => (tile < 0 ? null : outlineOf(view, layout.tiles[tile])), [layout, view, tile]);
  const [point, setPoint] = useState<DecimalPoint | null>(null);
  const carried = useCarriedPoint(group, point);

  const shown = (z: Point): Point => project(view, toModel(model, z));

  function pointAt(place: Point): Point {
    const { x, y } = unproject(view, place);
    const shrink = model === 'disc' ? Math.min(1, DISC_EDGE / Math.hypot(x, y)) : 1;
    return fromModel(model, { x: x * shrink, y: y * shrink });
  }

  const movePoint = (place: Point): void => setPoint(toDecimalPoint(pointAt(place), 1 / view.scale));

  function togglePoint(): void {
    const places = FIRST_PLACES.map(([x, y]) => ({ x: x * view.width, y: y * view.height }));
    if (point) setPoint(null);
    else movePoint(places.find((place) => tileUnder(domain, pointAt(place)) < 0) ?? places[0]);
  }

  function chooseTile(event: MouseEvent): void {
    setChoice({ domain, tile: tileUnder(domain, pointAt(placeOf(event, svg.current))) });
  }

  function saveTikz(): void {
    download('fundamental-domain.tex', toTikz(sceneOf(layout, wholeView(layout, TIKZ_WIDTH))), 'application/x-tex');
  }

  return (
    <div className="domain" ref={frame}>
      <Figure
        name="fundamental-domain"
        caption={<DomainCaption domain={domain} />}
        actions={
          <button type="button" onClick={saveTikz}>
            Download TikZ
          </button>
        }
      >
        <svg
          ref={svg}
          className="domain-picture"
          viewBox={`0 0 ${view.width} ${view.height}`}
          style={{ width: inRem(view.width) }}
          role="application"
          aria-label={`${describeDomain(domain, model)} Arrow keys pan, + and − zoom, and 0 shows it all.`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys zoom and pan it.
          tabIndex={0}
          onKeyDown={onKeyDown}
          onMouseDownCapture={(event) => event.currentTarget.focus({ preventScroll: true })}
          onClick={chooseTile}
        >
          <SceneDrawing scene={scene} chosen={chosen} />
          {point && <PointHandle place={shown(point)} image={carried && shown(carried.to)} onMove={movePoint} />}
        </svg>
        <div className="actions domain-tools">
          <button type="button" aria-label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)}>
            −
          </button>
          <button type="button" onClick={reset}>
            Show all
          </button>
          <button type="button" onClick={() => setChoice({ domain, tile: (tile + 1) % domain.tiles.length })}>
            {tile < 0 ? 'Pick a tile' : 'Next tile'}
          </button>
          <button type="button" onClick={togglePoint}>
            {point ? 'Hide the point' : 'Carry a point in'}
          </button>
        </div>
        {carried && <CarriedPoint carried={carried} />}
        {tile >= 0 && <ChosenTile domain={domain} tile={tile} />}
      </Figure>
      <SidePairings domain={domain} />
    </div>
  );
}
