import type { ReactNode } from 'react';
import type { FamilyName } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { Field } from '../components/Field.tsx';
import { tex } from '../components/formulas.ts';
import { MathText, Tex } from '../components/Tex.tsx';
import { edit } from '../document/store.ts';
import { FAMILIES } from './families.ts';
import type { Form } from './read-form.ts';

const FAMILY_OPTIONS = Object.entries(FAMILIES).map(([name, { symbol, text }]) => ({
  value: name as FamilyName,
  label: <Tex spoken={text}>{`${symbol}(N)`}</Tex>,
}));

export function FamilyDefinition({ family }: { family: FamilyName }): ReactNode {
  const { symbol, shape } = FAMILIES[family];
  return <Tex display>{tex`g\in${symbol}(N)\iff g\equiv\begin{pmatrix}${shape}\end{pmatrix}\bmod N`}</Tex>;
}

export function FamilyEditor({ family, form }: { family: FamilyName; form?: Form }): ReactNode {
  return (
    <div className="family-editor">
      <Choice label="Family" value={family} options={FAMILY_OPTIONS} onChange={(name) => edit({ family: name })} />
      <FamilyDefinition family={family} />
      <Field name="level" label="Level N" prefix={<Tex>N=</Tex>} reading={{ problem: form?.problems.level }} />
    </div>
  );
}

export function PermutationEditor({ form }: { form?: Form }): ReactNode {
  return (
    <>
      <p className="small">
        <MathText>
          {tex`Say how $S=\bigl(\begin{smallmatrix}0&-1\\1&0\end{smallmatrix}\bigr)$ and $T=\bigl(\begin{smallmatrix}1&1\\0&1\end{smallmatrix}\bigr)$ permute the points $1,2,\dots$, acting on the right. The group $H$ is the stabilizer of the point 1.`}
        </MathText>
      </p>
      {(['s', 't'] as const).map((name) => (
        <Field
          key={name}
          name={name}
          label={`Permutation of ${name.toUpperCase()}`}
          prefix={<Tex>{tex`${name.toUpperCase()}\mapsto`}</Tex>}
          placeholder={name === 's' ? '(1 2)' : '(2 3)'}
          reading={{ problem: form?.problems[name] }}
        />
      ))}
    </>
  );
}
