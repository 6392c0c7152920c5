import type { GroupInput, Job, Ok } from '../../engine/format.ts';
import type { Report, ReportRow, WrittenMatrix } from '../../engine/text.ts';
import { type AnyAnswer, analysisRows, matricesToText, reportRows, valueToText } from '../../engine/text.ts';
import { groupText } from '../document/line-text.ts';
import type { Reading } from '../reading/reading.ts';
import { define, defineSubject } from './definition.ts';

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

type Matrices = Pick<Report, 'names' | 'matrices'>;

/** The matrices that the answer gives, or else the one that it is about. */
function matricesOf(job: Job, fields: AnyAnswer): Matrices {
  if (job.op === 'contains') return { names: ['g'], matrices: [job.matrix] };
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
  return (
    (fields.subgroups ?? fields.series ?? (job.op === 'overgroupDiagram' ? fields.nodes : [])) as AnyAnswer[]
  ).map((group, i) => ({
    label: `subgroup ${offsetOf(job) + i + 1}${Number(group.size) > 1 ? `, one of ${group.size} conjugates` : ''}`,
    value: reportRows(group)
      .map(({ label, value }) => `${label} ${value}`)
      .join(', '),
  }));
}

function vectorsOf(job: Job): ReportRow[] {
  if (job.op !== 'orbit' && job.op !== 'stabilizer') return [];
  const shape = job.op === 'orbit' && job.upToSign ? 'up to sign, column' : job.action === 'row' ? 'row' : 'column';
  const vectors = job.op === 'orbit' ? { u: job.u, v: job.v } : { u: job.u };
  return Object.entries(vectors).map(([name, vector]) => ({ label: `${shape} ${name}`, value: valueToText(vector) }));
}

/** The part of an answer that its certainty covers. The element that proves a "yes" says nothing of the orbit's length. */
export function vouchedFor(answer: Ok): AnyAnswer {
  return 'sameOrbit' in answer && answer.sameOrbit ? { ...answer, blocks: undefined } : answer;
}

/** Answers that are about their group as a whole, or about one matrix in it. The others give a group or a list. */
const ABOUT_THE_GROUP: readonly string[] = ['analyze', 'contains', 'orbit'];

/** A copy defines one group, as which it pastes back: the result, or else the subject. It mentions any other. */
function groupsAndMatrices(
  job: Job,
  fields: AnyAnswer,
  shown?: Reading,
): Matrices & Pick<Report, 'definition' | 'about'> {
  const own = matricesOf(job, fields);
  if (!('group' in job)) return own;
  const subject = defineSubject(job.group, shown);
  if (ABOUT_THE_GROUP.includes(job.op)) {
    const { definition, names, matrices } = subject;
    return { definition, names: [...names, ...own.names], matrices: [...matrices, ...own.matrices] };
  }
  const about = [
    `${job.op.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}, for`,
    ...matricesToText(subject.names, subject.matrices).split('\n').filter(Boolean),
    subject.definition.text,
    ...('other' in job && job.other && !Array.isArray(job.other) ? [`and ${groupText(job.other as GroupInput)}`] : []),
  ];
  return { ...own, ...(fields.group ? define('result', fields.group as GroupInput, own.names) : {}), about };
}

/** The answer to a job, as lines and matrices. */
export function reportOf(job: Job, answer: Ok, shown?: Reading): Report {
  const fields: AnyAnswer = answer;
  const program = fields.word as { exact: boolean; lines: [number, string][][] } | undefined;
  const facts = [
    ...vectorsOf(job),
    ...analysisRows(vouchedFor(answer)),
    ...groupsOf(job, fields),
    ...(program?.exact === false ? [{ label: 'word', value: 'equal only modulo the modulus' }] : []),
    ...(answer.certainty === 'probable' ? [{ label: 'certainty', value: 'probable, not proved' }] : []),
  ];
  const given = groupsAndMatrices(job, fields, shown);
  const word = program && {
    names: job.op === 'standardWord' ? ['S', 'T'] : (shown?.names ?? []),
    lines: program.lines,
  };
  return { facts, ...given, word };
}
