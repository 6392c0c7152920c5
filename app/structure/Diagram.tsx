import type { ReactNode } from 'react';
import { tex } from '../components/formulas.ts';
import { MathText } from '../components/Tex.tsx';
import { Answer } from '../results/Answer.tsx';
import { LatticeFigure } from './LatticeFigure.tsx';
import type { NamedDiagram } from './use-diagram.ts';
import { CLOSURE, NORMALIZER } from './use-diagram.ts';

export const CLOSURE_TEX = tex`\langle\!\langle H\rangle\!\rangle`;

const captionOf = (names: readonly string[], isComplete: boolean): string =>
  'Each line leads down from a group to a subgroup, and carries its index.' +
  (names.includes(CLOSURE) ? ` $${CLOSURE_TEX}$ is the normal closure of $H$.` : '') +
  (names.includes(NORMALIZER) ? ' $N(H)$ is the normalizer.' : '') +
  (isComplete ? '' : ' Not every inclusion has been decided, so a line may be missing.');

/** Two groups that no one basis makes integral have no diagram. Their intersection says so. */
export function Diagram({ state, ambient, names }: NamedDiagram): ReactNode {
  if (state.outcome?.status === 'invalid') return null;
  return (
    <Answer state={state} quiet hides="the diagram">
      {({ nodes, edges, complete }) => (
        <LatticeFigure
          nodes={nodes.map((positions, i) => [...(i === 0 ? [ambient] : []), ...positions.map((at) => names[at])])}
          covers={edges}
          caption={<MathText>{captionOf(names, complete)}</MathText>}
        />
      )}
    </Answer>
  );
}
