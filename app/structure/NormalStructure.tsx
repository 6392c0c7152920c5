import { type ReactNode, useRef } from 'react';
import type { Ok } from '../../engine/format.ts';
import { ifProved } from '../components/evidence.ts';
import { Factored } from '../components/Factored.tsx';
import { gammaTex, tex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { GoOnWithClosure } from '../discovery/GoOnWithClosure.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { Reading, ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { NormalityWitness } from '../results/NormalityWitness.tsx';
import { Commutators } from './Commutators.tsx';
import { Diagram, shortOr } from './Diagram.tsx';
import { PrincipalSubgroups } from './PrincipalSubgroups.tsx';
import { Reason } from './Reason.tsx';
import { centralizerReason, closureReason, coreReason, normalizerReason } from './reasons.ts';
import { SubgroupLine } from './SubgroupLine.tsx';
import { SubgroupList } from './SubgroupList.tsx';
import { SubnormalSeries } from './SubnormalSeries.tsx';
import { type NamedDiagram, useDiagram } from './use-diagram.ts';
import { type Structure, searchBudget, useStructure } from './use-structure.ts';

const [CLOSURE, NORMALIZER, CORE] = ['⟨⟨H⟩⟩', 'N(H)', 'core(H)'];
const CLOSURE_TEX = tex`\langle\!\langle H\rangle\!\rangle`;
const LEGEND = { [CLOSURE]: `$${CLOSURE_TEX}$ is the normal closure.`, [NORMALIZER]: '$N(H)$ is the normalizer.' };

interface PartProps {
  reading: Reading;
  structure: Structure;
}

function WithoutFiniteIndex({ reading, analysis }: { reading: Reading; analysis: Ok<'analyze'> }): ReactNode {
  const { order, finiteIndex } = analysis;
  if (order)
    return (
      <p className="verdict">
        <Tex>H</Tex> is finite, of order <Factored value={order} />.
      </p>
    );
  const cause =
    finiteIndex === 'infinite'
      ? 'has infinite index, so its normalizer is not offered'
      : 'is not proved to have finite index, so only its normal closure is offered';
  return (
    <>
      <p>
        <MathText>{`$H$ ${cause}. A modulus would give it finite index.`}</MathText>
      </p>
      <GoOnWithClosure reading={reading} />
    </>
  );
}

type Normality = Pick<Ok<'analyze'>, 'isNormal' | 'isSubnormal'>;

function verdictOn({ isNormal, isSubnormal }: Normality, { ambientTex }: Reading): string {
  if (isNormal) return `$H$ is normal in $${ambientTex}$.`;
  const more = isSubnormal === undefined ? '' : isSubnormal ? ', but it is subnormal' : ', nor even subnormal';
  return `$H$ is not normal in $${ambientTex}$${more}.`;
}

/** Where no criterion decides normality, the normalizer does. */
function Verdict({ reading, structure: { analysis, normalizer, group } }: PartProps): ReactNode {
  const sentence = (known: Normality): ReactNode => (
    <>
      <p className="verdict">
        <MathText>{verdictOn(known, reading)}</MathText>
      </p>
      <Why>
        <NormalityWitness reading={reading} group={group} />
      </Why>
    </>
  );
  const { answer } = analysis;
  if (answer && group && answer.isNormal === undefined) {
    return (
      <Answer state={normalizer} quiet>
        {({ index }) => sentence({ isNormal: index === '1' })}
      </Answer>
    );
  }
  return (
    <Answer state={analysis} quiet>
      {(known) => (
        <>
          {(group || known.isNormal !== undefined) && sentence(known)}
          {!group && <WithoutFiniteIndex reading={reading} analysis={known} />}
        </>
      )}
    </Answer>
  );
}

/** That a group is H itself is told by the diagram, so it comes with the diagram's certainty. */
function remark(
  name: string,
  index: string | undefined,
  { state, members }: NamedDiagram,
  { ambientTex }: Reading,
): ReactNode {
  if (index === '1') return <MathText>{`It is all of $${ambientTex}$.`}</MathText>;
  const equalToH = state.answer?.nodes.find((positions) => positions.includes(0));
  if (!equalToH?.some((at) => members[at].name === name)) return null;
  return <MathText>{`It is ${ifProved(state.answer) ? '' : 'very probably '}$H$ itself.`}</MathText>;
}

function Centralizer({ reading, structure: { tame, group } }: PartProps): ReactNode {
  const isSmall = !group;
  const state = useJob(tame && { op: 'centralizer', group: tame }, { background: true });
  return (
    <Answer state={state} quiet hides="the centralizer">
      {(answer) => (
        <>
          {reading.kind === 'finite' || isSmall ? (
            <SubgroupLine symbol="C(H)" name="the centralizer" subgroup={answer} />
          ) : (
            <p>
              <Tex>{answer.group.generators.length > 0 ? tex`C(H)=\{\pm1\}` : tex`C(H)=\{1\}`}</Tex>: only scalars
              commute with all of <Tex>H</Tex>.
            </p>
          )}
          <Reason>{centralizerReason(reading, isSmall)}</Reason>
        </>
      )}
    </Answer>
  );
}

function Inside({ reading, structure: { group, hasCriteria, principal } }: PartProps): ReactNode {
  const { n, kind, modulus } = reading;
  return (
    <section aria-label="Inside H">
      <h4>
        Inside <Tex>H</Tex>
      </h4>
      <Answer state={principal} quiet>
        {(answer) => (
          <SubgroupLine symbol={gammaTex(answer.level ?? 1)} name="the principal congruence subgroup" subgroup={answer}>
            It is the largest <Term name="principal congruence subgroup" /> in <Tex>H</Tex>.
          </SubgroupLine>
        )}
      </Answer>
      {hasCriteria && (
        <>
          <Why label="List the normal subgroups">
            <SubgroupList op="normalSubgroups" reading={reading} group={group} />
          </Why>
          <Why label="List the subnormal subgroups">
            <SubgroupList op="subnormalSubgroups" reading={reading} group={group} />
          </Why>
        </>
      )}
      {kind === 'finite' && modulus && (
        <Why label="All principal congruence subgroups">
          <PrincipalSubgroups n={n} modulus={modulus} />
        </Why>
      )}
    </section>
  );
}

export function NormalStructure({ reading }: ViewProps): ReactNode {
  const structure = useStructure(reading);
  const { analysis, closure, normalizer, core, derived, principal } = structure;
  const diagram = useDiagram(
    analysis.answer && {
      H: { group: structure.group ?? reading.group },
      [CLOSURE]: closure,
      [NORMALIZER]: normalizer,
      [CORE]: core,
      '[H,H]': derived,
      [`Γ(${shortOr(principal.answer?.level ?? '', 'level')})`]: principal,
    },
    searchBudget([analysis.answer]),
  );
  // While a new group is being analysed, the sections of the last one stay, so that the page does not jump.
  const last = useRef(structure);
  if (analysis.outcome) last.current = structure;
  const { group, tame } = last.current;
  const known = last.current.analysis.answer;
  if (analysis.outcome && !analysis.answer) return <Verdict reading={reading} structure={structure} />;
  return (
    <>
      <Verdict reading={reading} structure={structure} />
      <Diagram {...diagram} readings={[reading]} legend={LEGEND} />
      <section aria-label="Normal closure">
        <h4>
          <Term name="normal closure">Normal closure</Term>
        </h4>
        <Answer state={closure} hides="the normal closure">
          {(answer) => (
            <>
              <SubgroupLine symbol={CLOSURE_TEX} name="the normal closure" subgroup={answer}>
                {remark(CLOSURE, answer.index, diagram, reading)}
              </SubgroupLine>
              <Reason>{closureReason(reading, answer)}</Reason>
            </>
          )}
        </Answer>
      </section>
      {tame && (
        <>
          <section aria-label="Normalizer">
            <h4>
              <Term name="normalizer">Normalizer</Term>
            </h4>
            <Answer state={normalizer} hides="the normalizer">
              {(answer) => (
                <>
                  <SubgroupLine symbol="N(H)" name="the normalizer" subgroup={answer}>
                    {remark(NORMALIZER, answer.index, diagram, reading)}
                  </SubgroupLine>
                  <Reason>{normalizerReason(reading, ifProved(known), answer)}</Reason>
                </>
              )}
            </Answer>
          </section>
          <section aria-label="Centralizer">
            <h4>
              <Term name="centralizer">Centralizer</Term>
            </h4>
            <Centralizer reading={reading} structure={structure} />
          </section>
        </>
      )}
      {known && known.finiteIndex !== 'unknown' && (
        <>
          <section aria-label="Core">
            <h4>
              <Term name="core">Core</Term>
            </h4>
            <Answer state={core} hides="the core">
              {(answer) => (
                <>
                  <SubgroupLine symbol={tex`\mathrm{core}(H)`} name="the core" subgroup={answer}>
                    {remark(CORE, answer.index, diagram, reading)}
                  </SubgroupLine>
                  <Reason>{coreReason(reading, known)}</Reason>
                </>
              )}
            </Answer>
          </section>
          <Commutators structure={structure} />
        </>
      )}
      {known?.isSubnormal && !known.isNormal && (
        <section aria-label="Subnormal series">
          <h4>Subnormal series</h4>
          <SubnormalSeries reading={reading} group={structure.group} analysis={known} />
        </section>
      )}
      {group && (known?.level || structure.hasCriteria) && <Inside reading={reading} structure={structure} />}
    </>
  );
}
