import { InvalidInput } from '../../computation/failures.ts';
import { distinctNames } from '../names.ts';
import type { Found } from './meanings.ts';
import { chooseGenerators, isBlank, readText, withMinusRetry } from './reading.ts';
import type { Surroundings } from './scope.ts';
import type { Note, Source } from './source.ts';

export interface MatricesRead {
  readonly found: readonly (Pick<Found, 'matrix' | 'cells'> & Partial<Found>)[];
  /** One for each matrix, all different. */
  readonly names: string[];
  readonly notes: Note[];
  readonly modulus?: bigint;
}

function noMatrix(source: Source): InvalidInput {
  const example = 'Write one as [[1,2],[0,1]], as [1 2; 0 1], or as rows of numbers.';
  const [note] = source.notes;
  return new InvalidInput(`No matrix was found. ${note ? `${note.message} ` : ''}${example}`, note?.place);
}

function readAsItStands(text: string, surroundings: Surroundings): MatricesRead {
  const reading = readText(text, surroundings, 'matrices');
  const { source, collection } = reading;
  const found = chooseGenerators(reading);
  if (found.length === 0 && !(isBlank(reading) && surroundings.n !== undefined))
    throw collection.firstComplaint ?? noMatrix(source);

  const names = distinctNames(found.map(({ name }) => name));
  found.forEach(({ name, range }, i) => {
    if (name && name !== names[i])
      source.note(
        () => `The name ${name} is used again ${source.where(range)}, so that matrix is called ${names[i]}.`,
        range,
      );
  });
  const stated = reading.mentions.firstModulus();
  if (stated) source.remark(stated.range, 'gives a modulus. The entries were read as integers, without it.');
  return { found, names, modulus: stated?.modulus, notes: source.notes };
}

/** Every matrix in a text, in any common notation. With `surroundings.n`, a text with nothing in it gives none. */
export function readMatrices(text: string, surroundings: Surroundings): MatricesRead {
  return withMinusRetry(text, (attempt) => readAsItStands(attempt, surroundings));
}
