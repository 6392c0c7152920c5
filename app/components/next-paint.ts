import { pause } from '../jobs/pause.ts';

/** A tab in the background is not painted. */
const LONGEST_PAINT_MS = 500;

/** Settles once what has been rendered is on the screen. */
export async function nextPaint(): Promise<void> {
  await Promise.race([new Promise(requestAnimationFrame), pause(LONGEST_PAINT_MS)]);
  await pause(0);
}
