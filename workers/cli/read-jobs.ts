import { MAX_LINE_LENGTH, readLines } from './read-lines.ts';

/** One job as JSON, or why there is none. */
export type JobText = { readonly json: string } | { readonly fault: string };

const LIMIT = `the limit of ${MAX_LINE_LENGTH / 2 ** 20} MB`;

function parse(text: string): { value?: unknown; cause?: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { cause: (error as SyntaxError).message };
  }
}

function jobOfLine(line: string, lineNumber: number): JobText[] {
  if (line.trim() === '') return [];
  if (line.length > MAX_LINE_LENGTH) return [{ fault: `Line ${lineNumber} is past ${LIMIT} a job.` }];
  const { cause } = parse(line);
  if (cause === undefined) return [{ json: line }];
  return [{ fault: `Line ${lineNumber} is not JSON: ${cause}. Each line must hold one whole job.` }];
}

function jobOfElement(element: unknown, index: number): JobText {
  try {
    return { json: JSON.stringify(element) };
  } catch {
    return { fault: `Job ${index + 1} of the array is nested too deeply.` };
  }
}

/** The jobs of an input that starts with a bracket. It may still be one job a line, with a mistake in the first. */
function jobsOfArray(lines: readonly string[], firstNumber: number): JobText[] {
  const { value, cause } = parse(lines.join('\n'));
  if (Array.isArray(value) && value.length > 0) return value.map(jobOfElement);
  const later = lines.slice(1).filter((line) => line.trim() !== '');
  const isByLines = later.length > 0 && later.every((line) => parse(line).cause === undefined);
  if (isByLines) return lines.flatMap((line, i) => jobOfLine(line, firstNumber + i));
  return [{ fault: cause === undefined ? 'The array holds no job.' : `The array of jobs is not JSON: ${cause}.` }];
}

/** The jobs of a stream: one a line, each as soon as it ends, or else the elements of one JSON array. */
export async function* readJobs(input: AsyncIterable<Uint8Array>): AsyncGenerator<JobText> {
  const gathered: string[] = [];
  let [lineNumber, length] = [0, 0];
  let isArray: boolean | undefined;
  for await (const line of readLines(input)) {
    lineNumber++;
    if (line.trim() !== '') isArray ??= line.trimStart().startsWith('[');
    if (!isArray) {
      yield* jobOfLine(line, lineNumber);
      continue;
    }
    gathered.push(line);
    length += line.length + 1;
    if (length > MAX_LINE_LENGTH) {
      yield { fault: `The array of jobs is past ${LIMIT}. Give one job a line.` };
      return;
    }
  }
  if (isArray) yield* jobsOfArray(gathered, lineNumber - gathered.length + 1);
}
