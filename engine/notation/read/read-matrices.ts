import { InvalidInput } from '../../computation/failures.ts';
import { Rational } from '../../numbers/rational.ts';
import { distinctNames } from '../names.ts';
import { nestBrackets } from './brackets.ts';
import { Layout } from './layout.ts';
import { mentionedModulus, mentionedSize } from './mentions.ts';
import { type Found, Scope, type Surroundings } from './scope.ts';
import { type Note, Source } from './source.ts';
import { Statements } from './statements.ts';
import type { Token } from './syntax.ts';
import { TableFinder } from './tables.ts';
import { tokenize } from './tokens.ts';

export interface MatricesRead {
  readonly found: readonly (Pick<Found, 'matrix' | 'cells'> & Partial<Found>)[];
  /** One for each matrix, all different. */
  readonly names: string[];
  readonly notes: Note[];
  readonly modulus?: bigint;
}

/** The generators of the last group that the text forms, or else all its matrices. */
function chooseGenerators({ found, lastGroup }: Statements, source: Source): Found[] {
  const chosen = [...new Set(lastGroup?.members ?? found)];
  if (lastGroup && chosen.length < found.length) {
    const others = found.length - chosen.length;
    source.remark(
      lastGroup.call,
      `gives the generators, so ${others} other ${others > 1 ? 'matrices are' : 'matrix is'} left out.`,
    );
  }
  const size = chosen.find(({ isGuess }) => !isGuess)?.matrix.numerators.length;
  return chosen.filter(({ isGuess, matrix, range }) => {
    const isVector = isGuess && size !== undefined && matrix.numerators.length !== size;
    const note = isVector && source.notes.find(({ place }) => place?.start === range.start);
    if (note) note.message = `${source.cite(range)} is not a matrix, and was passed over.`;
    return !isVector;
  });
}

function readModulus(tokens: readonly Token[], statements: Statements, source: Source): bigint | undefined {
  const mention = mentionedModulus(tokens);
  const value = mention && statements.evaluate(mention.tokens);
  if (!mention || !(value instanceof Rational) || !value.isInteger || value.numerator < 1n) return undefined;
  source.remark(mention, 'gives a modulus. The entries were read as integers, without it.');
  return value.numerator;
}

function noMatrix(source: Source): InvalidInput {
  const example = 'Write one as [[1,2],[0,1]], as [1 2; 0 1], or as rows of numbers.';
  const [note] = source.notes;
  return new InvalidInput(`No matrix was found. ${note ? `${note.message} ` : ''}${example}`, note?.place);
}

function readAsItStands(text: string, surroundings: Surroundings): MatricesRead {
  const source = new Source(text, surroundings.context);
  const { tokens, isTranscript } = tokenize(source);
  const statedSize = mentionedSize(tokens);
  const finder = new TableFinder(new Layout(source, tokens, surroundings), statedSize);
  const scope = new Scope(source, { ...surroundings, n: statedSize ?? surroundings.n });
  const statements = new Statements(scope, isTranscript);
  statements.read(finder.inText(nestBrackets(tokens, source)), 'text');
  const found = chooseGenerators(statements, source);
  const isBlank = tokens.every(({ kind }) => ['newline', 'tab', 'open', 'close'].includes(kind));
  if (found.length === 0 && !(isBlank && surroundings.n !== undefined))
    throw statements.firstComplaint ?? noMatrix(source);

  const names = distinctNames(found.map(({ name }) => name));
  found.forEach(({ name, range }, i) => {
    if (name && name !== names[i])
      source.note(
        () => `The name ${name} is used again ${source.where(range)}, so that matrix is called ${names[i]}.`,
        range,
      );
  });
  return { found, names, modulus: readModulus(tokens, statements, source), notes: source.notes };
}

/** Every matrix in a text, in any common notation. With `surroundings.n`, a text with nothing in it gives none. */
export function readMatrices(text: string, surroundings: Surroundings): MatricesRead {
  try {
    return readAsItStands(text, surroundings);
  } catch (error) {
    // Text copied from a PDF may part a typeset minus from its number.
    const closedUp = text.replace(/− (?=\d)/g, ' −');
    if (!(error instanceof InvalidInput) || closedUp === text) throw error;
    const reading = readAsItStands(closedUp, surroundings);
    reading.notes.unshift({
      message: 'Each − before a space was read as the sign of the next entry, not as a subtraction.',
    });
    return reading;
  }
}
