import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { InvalidInput } from '../../engine/text.ts';
import { download } from '../components/download.ts';
import { Field } from '../components/Field.tsx';
import { Tex } from '../components/Tex.tsx';
import { currentDocument, edit, useDocumentField } from '../document/store.ts';
import { tableToCsv } from './csv.ts';
import { PRESETS } from './presets.ts';
import { Results } from './Results.tsx';
import { type Range, readRange } from './range.ts';
import { useRows } from './use-rows.ts';
import './family.css';

function rangeOrProblem(text: string): Range | InvalidInput {
  try {
    return readRange(text);
  } catch (error) {
    if (error instanceof InvalidInput) return error;
    throw error;
  }
}

function Computation({ range: { name: parameter, values } }: { range: Range }): ReactNode {
  const [text, modulus, seed] = [
    useDocumentField('tableText'),
    useDocumentField('tableModulus'),
    useDocumentField('seed'),
  ];
  const family = useMemo(() => ({ text, modulus, parameter, seed }), [text, modulus, parameter, seed]);
  const [stopped, setStopped] = useState<typeof family>();
  const rows = useRows(family, values, stopped !== family);
  const done = rows.filter(({ isDone }) => isDone).length;
  const [{ failure }] = rows;
  const hasOneFault = failure?.status === 'invalid' && rows.every((row) => row.failure?.message === failure.message);
  if (hasOneFault) {
    return (
      <p className="problem" role="alert">
        {failure.message}
      </p>
    );
  }
  return (
    <>
      <div className="actions family-progress">
        <span className="small" role="status">
          {done} of {rows.length} rows finished
        </span>
        {done < rows.length && (
          <button type="button" onClick={() => setStopped(stopped === family ? undefined : family)}>
            {stopped === family ? 'Go on' : 'Stop'}
          </button>
        )}
        <button type="button" onClick={() => download('family.csv', tableToCsv(rows, family), 'text/csv')}>
          Download CSV
        </button>
      </div>
      <Results rows={rows} parameter={parameter} hasModulus={modulus.trim() !== ''} />
      {rows
        .find(({ notes }) => notes?.length)
        ?.notes?.map((note) => (
          <p key={note} className="small" role="note">
            {note}
          </p>
        ))}
    </>
  );
}

/** A family of groups with one parameter, run over a range. */
export function FamilyTable(): ReactNode {
  const typedRange = useDocumentField('tableRange');
  const range = useMemo(() => rangeOrProblem(typedRange), [typedRange]);
  const problem = range instanceof InvalidInput ? range : undefined;
  useEffect(() => {
    const { tableText, tableModulus, tableRange } = currentDocument();
    if (tableText + tableModulus + tableRange === '') edit(PRESETS[0].fields);
  }, []);
  return (
    <div className="workspace">
      <section className="group" aria-labelledby="family-label">
        <h2 className="label" id="family-label">
          The family
        </h2>
        <p>Write generators with a parameter in them, and give it a range.</p>
        <div className="actions">
          {PRESETS.map(({ label, tex, fields }) => (
            <button key={label} type="button" className="family-preset" onClick={() => edit(fields)}>
              <Tex spoken={label}>{tex}</Tex>
            </button>
          ))}
        </div>
        <div className="family-generators">
          <Field name="tableText" label="Generators" rows={4} placeholder="[1, T; 0, 1], [1, 0; T, 1]" />
        </div>
        <Field name="tableRange" label="Range" placeholder="T = 1..10" reading={{ problem }} />
        <Field name="tableModulus" label="Modulus" placeholder="optional, such as T^2" />
      </section>
      <section className="answers" aria-labelledby="table-label">
        <h2 className="label" id="table-label">
          The table
        </h2>
        {range instanceof InvalidInput ? (
          <p className="small">The table will appear when the range can be read.</p>
        ) : (
          <Computation range={range} />
        )}
      </section>
    </div>
  );
}
