import type { ReactNode } from 'react';
import type { Action } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { InputField } from '../components/Field.tsx';
import { columnTex, type Entries, matrixTex, numberTex, rowTex, tex } from '../components/formulas.ts';
import { Tex } from '../components/Tex.tsx';
import { editInputs, useAction } from '../document/store.ts';
import type { FieldReading, Reading } from '../reading/reading.ts';

import { Prompt } from './Prompt.tsx';

const ACTIONS = [
  { value: 'column', label: 'Columns' },
  { value: 'row', label: 'Rows' },
] as const;

/** The reading of u or v, with a wrong length as its mistake. */
export function vectorReading({ fields, n }: Reading, name: 'u' | 'v'): FieldReading {
  const length = fields[name].vector?.length ?? n;
  if (length === n) return fields[name];
  const entries = `${length} ${length === 1 ? 'entry' : 'entries'}`;
  return { problem: { message: `${name} has ${entries}, but the matrices are ${n}×${n}. Give it ${n} entries.` } };
}

/** g·u = v for columns, or u·g = v for rows, with the numbers put in. In GL(n,Z/m) it is a congruence. */
export function actionTex(
  { kind, modulus = '' }: Reading,
  action: Action,
  g: Entries,
  u: string[],
  v: string[],
): string {
  const [left, right] =
    action === 'row' ? [rowTex(u) + matrixTex(g), rowTex(v)] : [matrixTex(g) + columnTex(u), columnTex(v)];
  return kind === 'finite' ? tex`${left}\equiv ${right}\pmod{${numberTex(modulus)}}` : `${left}=${right}`;
}

function sampleVector(name: 'u' | 'v', n: number): string {
  return Array.from({ length: n }, (_, i) => (name === 'u' ? Number(i === 0) : i + 2)).join(', ');
}

/** The inputs for u, and perhaps v, with the switch between columns and rows. */
export function VectorFields({ reading, names }: { reading: Reading; names: ('u' | 'v')[] }): ReactNode {
  const action = useAction();
  const empty = names.filter((name) => reading.fields[name].status === undefined && !reading.fields[name].problem);
  const sample = Object.fromEntries(empty.map((name) => [name, sampleVector(name, reading.n)]));
  return (
    <>
      <div className="vector-fields">
        {names.map((name) => (
          <InputField
            key={name}
            name={name}
            label={`Vector ${name}`}
            prefix={<Tex>{`${name}=`}</Tex>}
            placeholder={`${reading.n} numbers`}
            reading={vectorReading(reading, name)}
          />
        ))}
        <Choice
          label="Matrices act on"
          value={action}
          options={ACTIONS}
          onChange={(to) => editInputs({ action: to === 'row' ? to : '' })}
        />
      </div>
      {empty.length > 0 && <Prompt sample={sample}>Type whole numbers or fractions, with commas between them.</Prompt>}
    </>
  );
}
