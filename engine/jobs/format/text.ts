import type { Place } from '../../computation/failures.ts';
import type { GridInput } from '../../notation/read/read-grids.ts';
import type { Note } from '../../notation/read/source.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { NumberInput } from './values.ts';

export type { Note };

/** A further text, in which words may use the matrices of the same job. */
export interface FieldInput {
  readonly as: 'number' | 'vector' | 'matrix' | 'matrices';
  readonly text: string;
}

export interface ReadMatrices {
  matrices: Rational[][][];
  /** As typed, or else a, b, c, …. */
  names: string[];
  determinants: Rational[];
  /** The entries as typed, where they can stand alone in a grid. */
  cells: string[][][];
  places: Place[];
  notes: Note[];
  /** A modulus that the text mentions. It has not been applied to the entries. */
  modulus?: bigint;
}

/** Of `number`, `vector`, `matrix` and `matrices`, the one that was asked for is present. */
export interface ReadField extends Partial<ReadMatrices> {
  status: 'ok';
  number?: Rational;
  vector?: Rational[];
  matrix?: Rational[][];
  notes: Note[];
}

export type FieldAnswer = ReadField | { status: 'invalid'; message: string; place?: Place };

export interface ParseInput {
  readonly text?: string;
  /** In place of `text`. */
  readonly grids?: readonly GridInput[];
  /** The size of I and t12(5) when no matrix fixes it. With it, an empty text means no matrices. */
  readonly n?: number;
  /** Numbers that the text and the fields may use by name. */
  readonly constants?: Readonly<Record<string, NumberInput>>;
  readonly fields?: Readonly<Record<string, FieldInput>>;
}

export interface Parsed extends ReadMatrices {
  fields?: Record<string, FieldAnswer>;
}
