import { expect, it } from 'vitest';
import { BLANK_SHEET } from './sheet.ts';
import { record, startTimeline, stepBack, stepForward } from './undo.ts';

const titled = (title: string) => ({ ...BLANK_SHEET, title });

it('undoes a run of keystrokes together, but not across a pause or into another field', () => {
  let timeline = startTimeline(BLANK_SHEET);
  timeline = record(timeline, titled('1'), { field: 'm', at: 0 });
  timeline = record(timeline, titled('12'), { field: 'm', at: 100 });
  timeline = record(timeline, titled('123'), { field: 'm', at: 5000 });
  timeline = record(timeline, titled('1234'), { field: 'u', at: 5001 });
  expect(timeline.past.map(({ title }) => title)).toEqual(['', '12', '123']);
});

it('redoes what was undone, until a new edit', () => {
  const edited = record(startTimeline(BLANK_SHEET), titled('5'));
  const undone = stepBack(edited);
  expect(undone.present).toBe(BLANK_SHEET);
  expect(stepForward(undone).present).toBe(edited.present);
  expect(stepForward(record(undone, titled('7'))).present.title).toBe('7');
});
