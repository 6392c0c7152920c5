import { memo, type ReactNode } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { Factored } from '../components/Factored.tsx';
import { Term } from '../components/Term.tsx';
import { Tex } from '../components/Tex.tsx';
import { setLine } from '../document/edit-lines.ts';
import { figuresOf, type Row, verdictOf } from './rows.ts';

interface Columns {
  parameter: string;
  /** The number of the line with the range. */
  rangeLine: number;
  hasGenus: boolean;
}

function Figures({ row: { answer, ambient, failure, isDone }, hasGenus }: { row: Row; hasGenus: boolean }): ReactNode {
  if (!answer) {
    return (
      <td colSpan={hasGenus ? 5 : 3} className={failure?.status === 'invalid' ? 'problem' : 'small'}>
        {failure?.status === 'undecided' && 'Undecided. '}
        {failure?.message ?? '…'}
      </td>
    );
  }
  const { index, indexFactors, level, levelFactors } = figuresOf(answer);
  const mark = answer.finiteIndex === 'unknown' && <sup aria-hidden="true">†</sup>;
  return (
    <>
      <td>
        {index === undefined ? (
          <Tex>{answer.finiteIndex === 'infinite' ? '\\infty' : '?'}</Tex>
        ) : (
          <Factored value={index} factors={indexFactors} />
        )}
        {mark}
      </td>
      <td>
        {level === undefined ? '–' : <Factored value={level} factors={levelFactors} />}
        {mark}
      </td>
      {hasGenus && <td>{answer.cuspCount ?? '–'}</td>}
      {hasGenus && <td>{answer.genus ?? '–'}</td>}
      <td className="small">
        {verdictOf(answer)}
        {ambient !== 'SL(n,Z)' && `, in ${ambient}`}
        {!isDone && '…'}
      </td>
    </>
  );
}

const Line = memo(function Line({ row, parameter, rangeLine, hasGenus }: Columns & { row: Row }): ReactNode {
  const { value } = row;
  return (
    <tr>
      <th scope="row">{value.replace('-', '−')}</th>
      <Figures row={row} hasGenus={hasGenus} />
      <td>
        <button
          type="button"
          className="quiet"
          aria-label={`Open the group for ${parameter} = ${value}`}
          onClick={() => setLine(rangeLine, `${parameter} = ${value}`, 'open')}
        >
          Open
        </button>
      </td>
    </tr>
  );
});

export function Results({
  rows,
  parameter,
  rangeLine,
}: Omit<Columns, 'hasGenus'> & { rows: readonly Row[] }): ReactNode {
  const hasGenus = rows.some(({ answer }) => answer?.genus !== undefined);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table. */}
      <section className="family-results" aria-label="Results" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">
                <span className="visually-hidden">Parameter </span>
                <Tex>{nameToLatex(parameter)}</Tex>
              </th>
              <th scope="col">Index</th>
              <th scope="col">Level</th>
              {hasGenus && <th scope="col">Cusps</th>}
              {hasGenus && <th scope="col">Genus</th>}
              <th scope="col">Status</th>
              <th scope="col">
                <span className="visually-hidden">Group</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Line key={row.value} row={row} parameter={parameter} rangeLine={rangeLine} hasGenus={hasGenus} />
            ))}
          </tbody>
        </table>
      </section>
      {rows.some(({ answer }) => answer?.finiteIndex === 'unknown') && (
        <p className="small">
          † These figures belong to the <Term name="closure" />. Finite index was not proved, so the group itself may be{' '}
          <Term name="thin" />. Open it to search for longer.
        </p>
      )}
    </>
  );
}
