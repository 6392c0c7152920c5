import type { ReactNode } from 'react';
import type { Reading, ViewProps } from '../reading/reading.ts';
import { hasFractions } from '../reading/reading.ts';
import { InStandardGenerators } from './InStandardGenerators.tsx';
import type { Input } from './inputs.ts';
import { matrixInput } from './inputs.ts';
import { MatrixField } from './MatrixField.tsx';
import { useQuestionField } from './use-question-field.tsx';

/** Someone who has typed one matrix and nothing else most likely means that one. */
function inputOf(reading: Reading): Input {
  const { matrices, isListed, kind, group } = reading;
  // A word in the standard generators does not depend on the group, so any size will do.
  const input = { ...matrixInput(reading), typed: reading.fields.matrix };
  const isOne = isListed && matrices.length === 1 && kind !== 'finite' && !group.ambient && !group.modulus;
  if (!isOne || hasFractions(reading)) return input;
  return { ...input, sample: reading.names[0], ofSample: { matrix: matrices[0] } };
}

export function AsWord({ reading }: ViewProps): ReactNode {
  const g = useQuestionField('matrix', reading, inputOf(reading));
  return (
    <>
      <MatrixField reading={reading} g={g} />
      {g.value.matrix && <InStandardGenerators matrix={g.value.matrix} />}
    </>
  );
}
