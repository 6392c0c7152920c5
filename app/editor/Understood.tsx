import type { ReactNode } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { MatrixList } from '../components/Matrices.tsx';
import { Determinant } from './Determinant.tsx';
import type { Form } from './read-form.ts';

/** The generators as they were read, each with its determinant. */
export function Understood({ form: { parsed, problems } }: { form: Form }): ReactNode {
  if (!parsed || parsed.matrices.length === 0) return null;
  return (
    <MatrixList
      matrices={parsed.matrices}
      label={(i) => nameToLatex(parsed.names[i])}
      caption={(i) => (
        <span data-mistaken={problems.generators.some(({ place }) => place?.matrix === i + 1)}>
          <Determinant value={parsed.determinants[i]} />
        </span>
      )}
    />
  );
}
