import type { Sheet } from '../../document/sheet.ts';
import { BLANK_EXERCISE, BLANK_SHEET } from '../../document/sheet.ts';
import type { Recipe } from '../../examples/recipe.ts';
import { pageOf } from '../../examples/recipe.ts';

/** Lessons hold inputs and reasons; the engine finds every answer. Their prose is in the markup of a note. */
export interface Step {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly fields: Recipe;
  readonly question: string;
  /** The change that the question asks for. The tests make it, to check the explanation. */
  readonly attempt: Recipe;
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
  const pages = steps.map(({ title: heading, paragraphs, fields, question, explanation }) => ({
    ...pageOf(fields),
    heading,
    note: paragraphs.join('\n\n'),
    exercise: { ...BLANK_EXERCISE, prompt: question, explanation },
  }));
  return { ...BLANK_SHEET, title, pages };
}

/** The generators of the stabilizer of the first basis vector in SL(3,Z). */
export const FIXING_FIRST_AXIS = 't12(1), t13(1), t23(1), t32(1)';
