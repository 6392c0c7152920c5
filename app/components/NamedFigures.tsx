import type { ReactNode } from 'react';
import { Factored } from './Factored.tsx';
import type { GlossaryTerm } from './glossary.ts';
import { Term } from './Term.tsx';

interface NamedFigure {
  term: GlossaryTerm;
  name: string;
  /** A figure that is not known is left out. */
  value: string | undefined;
  remark?: string;
}

/** A row of numbers, each under a name that opens its definition. */
export function NamedFigures({ figures }: { figures: readonly NamedFigure[] }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(
        ({ term, name, value, remark }) =>
          value !== undefined && (
            <div key={name}>
              <dt>
                <Term name={term}>{name}</Term>
              </dt>
              <dd>
                <Factored value={value} />
                {remark && <span className="small">{remark}</span>}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
