import type { GroupInput, Job, Ok } from '../../engine/format.ts';
import type { Report, ReportRow, WrittenMatrix } from '../../engine/text.ts';
import { type AnyAnswer, analysisRows, reportRows, valueToText } from '../../engine/text.ts';

/** The answers that are one matrix, and what each is called. */
const WITNESSES: Readonly<Record<string, string>> = {
  conjugator: 'conjugator',
  element: 'g',
  outsider: 'g',
  onlyInGroup: 'onlyInFirst',
  onlyInOther: 'onlyInSecond',
};

function offsetOf(job: Job): number {
  return ('offset' in job && job.offset) || 0;
}

/** The matrices that the answer gives, or else the ones that it is about. */
function matricesOf(job: Job, fields: AnyAnswer, names: readonly string[]): Pick<Report, 'names' | 'matrices'> {
  if (job.op === 'analyze') return { names, matrices: job.group.generators ?? [] };
  if (job.op === 'contains' && !fields.word) return { names: ['g'], matrices: [job.matrix] };
  const witnesses = Object.keys(WITNESSES).filter((key) => fields[key] !== undefined);
  const { generators } = (fields.group ?? fields) as GroupInput;
  const list = generators ?? (fields.representatives as WrittenMatrix[] | undefined) ?? [];
  return {
    names: [...witnesses.map((key) => WITNESSES[key]), ...list.map((_, i) => `g${offsetOf(job) + i + 1}`)],
    matrices: [...witnesses.map((key) => fields[key] as WrittenMatrix), ...list],
  };
}

/** A line for each group in a list or a series. */
function groupsOf(job: Job, fields: AnyAnswer): ReportRow[] {
  return ((fields.subgroups ?? fields.series ?? []) as AnyAnswer[]).map((group, i) => ({
    label: `subgroup ${offsetOf(job) + i + 1}`,
    value: reportRows(group)
      .map(({ label, value }) => `${label} ${value}`)
      .join(', '),
  }));
}

function vectorsOf(job: Job): ReportRow[] {
  if (job.op !== 'orbit' && job.op !== 'stabilizer') return [];
  const shape = job.action === 'row' ? 'row' : 'column';
  const vectors = job.op === 'orbit' ? { u: job.u, v: job.v } : { u: job.u };
  return Object.entries(vectors).map(([name, vector]) => ({ label: `${shape} ${name}`, value: valueToText(vector) }));
}

/** The part of an answer that its certainty covers. The element that proves a "yes" says nothing of the orbit's length. */
export function vouchedFor(answer: Ok): AnyAnswer {
  return 'sameOrbit' in answer && answer.sameOrbit ? { ...answer, blocks: undefined } : answer;
}

/** The answer to a job, as lines and matrices. `names` are those of the job's generators. */
export function reportOf(job: Job, answer: Ok, names: readonly string[]): Report {
  const fields: AnyAnswer = answer;
  const program = fields.word as { exact: boolean; lines: [number, string][][] } | undefined;
  const facts = [
    ...vectorsOf(job),
    ...analysisRows(vouchedFor(answer)),
    ...groupsOf(job, fields),
    ...(program?.exact === false ? [{ label: 'word', value: 'equal only modulo the modulus' }] : []),
    ...(answer.certainty === 'probable' ? [{ label: 'certainty', value: 'probable, not proved' }] : []),
  ];
  const word = program && { names: job.op === 'standardWord' ? ['S', 'T'] : names, lines: program.lines };
  const group = (job.op === 'analyze' ? job.group : fields.group) as GroupInput | undefined;
  return { facts, ...matricesOf(job, fields, names), modulus: group?.modulus?.toString(), word };
}
