import type { Asked } from '../../engine/format.ts';
import { REPLY_KINDS } from '../../engine/format.ts';
import type { Exercise } from '../document/sheet.ts';

interface Question {
  /** How a teacher chooses it. */
  label: string;
  /** How it is put. H and K take the names of the groups. */
  text: string;
  /** What the lines of `about` stand for, after the first, which is the group. */
  givens?: readonly ('matrix' | 'group' | 'u' | 'v')[];
}

export const QUESTIONS: Record<Asked, Question> = {
  index: { label: 'The index', text: 'What is the index of $H$?' },
  level: { label: 'The level', text: 'What is the level of $H$?' },
  genus: { label: 'The genus', text: 'What is the genus of $H$?' },
  cusps: { label: 'The number of cusps', text: 'How many cusps does $H$ have?' },
  normal: { label: 'Is it normal?', text: 'Is $H$ normal?' },
  congruence: { label: 'Is it a congruence subgroup?', text: 'Is $H$ a congruence subgroup?' },
  member: { label: 'Is a given matrix in it?', text: 'Is $g$ in $H$?', givens: ['matrix'] },
  element: { label: 'A member other than ±1', text: 'Find a matrix in $H$ other than $\\pm1$.' },
  outsider: { label: 'A matrix that is no member', text: 'Find a matrix of $G$ that is not in $H$.' },
  conjugator: { label: 'A matrix that shows it is not normal', text: 'Find $g$ in $G$ with $g^{-1}Hg\\ne H$.' },
  carrier: { label: 'A member that takes u to v', text: 'Find $g$ in $H$ with $gu=v$.', givens: ['u', 'v'] },
  difference: {
    label: 'A member that another group lacks',
    text: 'Find a matrix that is in $H$ but not in $K$.',
    givens: ['group'],
  },
  description: { label: 'Any other description of it', text: 'Describe $H$ in another way.' },
  generators: { label: 'Generators for it', text: 'Find matrices that generate $H$.' },
  conditions: { label: 'Congruences for it', text: 'Describe $H$ by congruences, or by its name.' },
};

/** A question that this release does not know counts as none. */
export function askedBy(exercise: Exercise | undefined): Asked | undefined {
  return exercise && exercise.reply !== 'none' && Object.hasOwn(QUESTIONS, exercise.asks)
    ? (exercise.asks as Asked)
    : undefined;
}

/** The fields of an exercise that puts this question. */
export function asking(asks: Asked, about: readonly string[]): Pick<Exercise, 'asks' | 'reply' | 'about'> {
  return { asks, reply: REPLY_KINDS[asks], about: about.join('\n') };
}
