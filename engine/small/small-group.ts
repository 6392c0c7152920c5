import type { Context } from '../computation/context.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import type { Word } from '../words/word.ts';

/** A group whose questions about elements all have exact answers: a finite one, or a unipotent one. */
export interface SmallGroup {
  /** A word in the generators, or null for a matrix outside the group. */
  wordOf(matrix: IntMatrix, context: Context): Word | null;
  transporter(u: IntVector, v: IntVector, action: Action, context: Context): IntMatrix | null;
  stabilizer(u: IntVector, action: Action, context: Context): IntMatrix[];
}
