import type { Asked } from '../../../engine/format.ts';
import type { Sheet } from '../../document/sheet.ts';
import { BLANK_EXERCISE, BLANK_SHEET } from '../../document/sheet.ts';
import type { Recipe } from '../../examples/recipe.ts';
import { pageOf } from '../../examples/recipe.ts';
import { asking } from '../../exercises/questions.ts';

/** Lessons hold inputs and reasons; the engine finds every answer. Their prose is in the markup of a note. */
export interface Step {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly fields: Recipe;
  /** Something to try on the page, or a hint for the exercise. */
  readonly question?: string;
  /** The change that the question asks for. The tests make it, to check the explanation. */
  readonly attempt?: Recipe;
  /** It defines its own groups, so it stays the same while the reader changes the lines. */
  readonly exercise?: { readonly asks: Asked; readonly about: readonly string[] };
  readonly explanation: string;
}

export interface Lesson {
  /** Links of format 1 hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

export function lessonSheet({ title, steps }: Lesson): Sheet {
  const pages = steps.map(({ title: heading, paragraphs, fields, question = '', exercise, explanation }) => ({
    ...pageOf(fields),
    heading,
    note: paragraphs.join('\n\n'),
    exercise: {
      ...BLANK_EXERCISE,
      ...(exercise && asking(exercise.asks, exercise.about)),
      prompt: question,
      explanation,
    },
  }));
  return { ...BLANK_SHEET, title, pages };
}

export const inSpace = (group: string): string => `${group} in SL(3,Z)`;
