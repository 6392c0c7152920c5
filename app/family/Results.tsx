import { memo, type ReactNode } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { Factored } from '../components/Factored.tsx';
import { numberTex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { Tex } from '../components/Tex.tsx';
import { groupFields } from '../document/group-fields.ts';
import { edit } from '../document/store.ts';
import { figuresOf, type Row, verdictOf } from './rows.ts';

interface Columns {
  parameter: string;
  hasModulus: boolean;
  hasGenus: boolean;
}

function Figures({ row: { answer, failure, isDone }, hasGenus }: { row: Row; hasGenus: boolean }): ReactNode {
  if (!answer) {
    return (
      <td colSpan={hasGenus ? 4 : 3} className={failure?.status === 'invalid' ? 'problem' : 'small'}>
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
      {hasGenus && <td>{answer.genus ?? '–'}</td>}
      <td className="small">
        {verdictOf(answer)}
        {!isDone && '…'}
      </td>
    </>
  );
}

const Line = memo(function Line({ row, parameter, hasModulus, hasGenus }: Columns & { row: Row }): ReactNode {
  const { value, group, names } = row;
  return (
    <tr>
      <th scope="row">{value.replace('-', '−')}</th>
      {hasModulus && <td>{group?.modulus !== undefined && <Tex>{numberTex(group.modulus)}</Tex>}</td>}
      <Figures row={row} hasGenus={hasGenus} />
      <td>
        {group && (
          <button
            type="button"
            className="quiet"
            aria-label={`Open the group for ${parameter} = ${value}`}
            onClick={() => edit({ ...groupFields(group, names), view: 'lab', lesson: '', step: 0, question: '' })}
          >
            Open
          </button>
        )}
      </td>
    </tr>
  );
});

export function Results({
  rows,
  parameter,
  hasModulus,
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
              {hasModulus && <th scope="col">Modulus</th>}
              <th scope="col">Index</th>
              <th scope="col">Level</th>
              {hasGenus && <th scope="col">Genus</th>}
              <th scope="col">Status</th>
              <th scope="col">
                <span className="visually-hidden">Group</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Line key={row.value} row={row} parameter={parameter} hasModulus={hasModulus} hasGenus={hasGenus} />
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
