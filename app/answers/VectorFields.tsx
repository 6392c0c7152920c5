import type { ReactNode } from 'react';
import type { Action } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { columnTex, type Entries, matrixTex, numberTex, rowTex, tex } from '../components/formulas.ts';
import { editInputs, useAction } from '../document/store.ts';
import type { Reading } from '../reading/reading.ts';
import type { QuestionField } from './use-question-field.tsx';

const ACTIONS = [
  { value: 'column', label: 'Columns' },
  { value: 'row', label: 'Rows' },
] as const;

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

interface VectorFieldsProps {
  fields: readonly QuestionField[];
  /** Cusps have no choice between columns and rows. */
  areCusps?: boolean;
  hint?: string;
}

/** The inputs for u, and perhaps v, with the switch between columns and rows. */
export function VectorFields({ fields, areCusps = false, hint = '' }: VectorFieldsProps): ReactNode {
  const action = useAction();
  const [first, second] = fields;
  return (
    <>
      <div className="vector-fields">
        {first.field}
        {second?.field}
        {!areCusps && (
          <Choice
            label="Matrices act on"
            value={action}
            options={ACTIONS}
            onChange={(to) => editInputs({ action: to === 'row' ? to : '' })}
          />
        )}
      </div>
      <p className="small hint">
        {fields.some(({ isSample }) => isSample) && 'Grey numbers are a sample. '}
        Type numbers with commas between them{hint}.
      </p>
    </>
  );
}
