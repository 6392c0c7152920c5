import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/** Pictures are drawn in units of 1/19 rem, so that they grow with the type in the presentation view. */
const UNITS_PER_REM = 19;

export function inRem(units: number): string {
  return `${units / UNITS_PER_REM}rem`;
}

function inUnits(pixels: number): number {
  return Math.round((pixels / Number.parseFloat(getComputedStyle(document.documentElement).fontSize)) * UNITS_PER_REM);
}

/** The width of an element, in the units of a picture. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(inUnits(contentRect.width)));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, width];
}

/** The masthead, the answer and the questions above a picture, and the least height that is worth drawing. */
const [ROOM_ABOVE, LEAST_HEIGHT] = [390, 304];
const SHARE_OF_SLIDE = 0.8;

/** The height at which a picture is in sight together with its answer. pictures.css holds the others to the same. */
export function tallestPicture(): number {
  if (document.documentElement.dataset.view === 'present') return inUnits(SHARE_OF_SLIDE * innerHeight);
  return Math.max(LEAST_HEIGHT, inUnits(innerHeight) - ROOM_ABOVE);
}
