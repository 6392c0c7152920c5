import type { Sheet } from './sheet.ts';

export interface Timeline {
  past: Sheet[];
  present: Sheet;
  future: Sheet[];
  /** The last run of keystrokes, which the next one in the same field joins. */
  typing?: { field: string; at: number };
}

const MAX_STEPS = 200;
const TYPING_PAUSE_MS = 1000;

export function startTimeline(sheet: Sheet): Timeline {
  return { past: [], present: sheet, future: [] };
}

export function record(timeline: Timeline, sheet: Sheet, typing?: Timeline['typing']): Timeline {
  const last = timeline.typing;
  const continues = typing && last && typing.field === last.field && typing.at - last.at < TYPING_PAUSE_MS;
  const past = continues ? timeline.past : [...timeline.past, timeline.present].slice(-MAX_STEPS);
  return { past, present: sheet, future: [], typing };
}

export function stepBack(timeline: Timeline): Timeline {
  const { past, present, future } = timeline;
  if (past.length === 0) return timeline;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function stepForward(timeline: Timeline): Timeline {
  const { past, present, future } = timeline;
  if (future.length === 0) return timeline;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
