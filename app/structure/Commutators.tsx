import type { ReactNode } from 'react';
import { abelianTex, tex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText } from '../components/Tex.tsx';
import { Answer } from '../results/Answer.tsx';
import { SubgroupLine } from './SubgroupLine.tsx';
import type { Structure } from './use-structure.ts';

function abelianizationSentence(invariants: readonly string[]): string {
  if (invariants.length === 0) return '$H/[H,H]$ is trivial: $H$ is perfect.';
  return tex`$H/[H,H]\cong ${abelianTex(invariants)}$.`;
}

export function Commutators({ structure: { derived, abelianization } }: { structure: Structure }): ReactNode {
  return (
    <section aria-label="Commutator subgroup">
      <h4>
        <Term name="commutator subgroup">Commutator subgroup</Term>
      </h4>
      <Answer state={derived} hides="the commutator subgroup">
        {(answer) => <SubgroupLine symbol="[H,H]" name="the commutator subgroup" subgroup={answer} />}
      </Answer>
      <h4>Abelianization</h4>
      <Answer state={abelianization} hides="the abelianization">
        {({ invariants }) => (
          <p>
            <MathText>{abelianizationSentence(invariants)}</MathText>
          </p>
        )}
      </Answer>
    </section>
  );
}
