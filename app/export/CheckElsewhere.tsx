import { type ReactNode, useState } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import type { Check } from '../../engine/text.ts';
import { GAP, MAGMA, SAGE } from '../../engine/text.ts';
import { Choice } from '../components/Choice.tsx';
import { Dialog } from '../components/Dialog.tsx';
import { download } from '../components/download.ts';
import { JobStatus } from '../components/JobStatus.tsx';
import { type JobState, useJob } from '../jobs/use-job.ts';
import { CopyButton } from './CopyButton.tsx';
import { checkOf, isIntegral, questionOf, type Subject } from './check.ts';
import type { TakeAwayProps } from './TakeAway.tsx';

const SYSTEMS = [GAP, SAGE, MAGMA];
const MOST_GENERATORS = 2000;

/** What the script needs beyond the job: the level, and integer generators. */
function useSubject(
  group: GroupInput,
  names: readonly string[],
  known?: Subject['analysis'],
): { subject?: Subject; states: JobState[] } {
  const isListed = !group.family && !group.permutations && group.text === undefined;
  const given = group.generators ?? [];
  const analyzed = useJob(known ? undefined : { op: 'analyze', group }, { prove: false });
  const listed = useJob(isListed ? undefined : { op: 'independentGenerators', group, limit: MOST_GENERATORS });
  const conjugated = useJob(isIntegral(given) ? undefined : { op: 'integralize', group });
  const found = listed.answer?.complete ? listed.answer.generators : conjugated.answer?.generators;
  const [analysis, generators] = [known ?? analyzed.answer, isListed && isIntegral(given) ? given : found];
  const states = [analyzed, listed, conjugated].filter(({ key }) => key !== undefined) as JobState[];
  return { subject: analysis && generators && { group, analysis, generators, names }, states };
}

function Script({ check }: { check: Check }): ReactNode {
  const [chosen, setChosen] = useState(GAP.name);
  const system = SYSTEMS.find(({ name }) => name === chosen) ?? GAP;
  const script = system.write(check);
  return (
    <>
      <div className="actions">
        <Choice
          label="System"
          value={chosen}
          options={SYSTEMS.map(({ name }) => ({ value: name, label: name }))}
          onChange={setChosen}
        />
        <CopyButton className="primary" text={() => script}>
          Copy
        </CopyButton>
        <button type="button" onClick={() => download(`check.${system.extension}`, script, 'text/plain')}>
          Download
        </button>
      </div>
      <textarea
        className="script"
        readOnly
        wrap="off"
        aria-label={`${system.name} code`}
        rows={Math.min(20, script.split('\n').length)}
        value={script}
      />
    </>
  );
}

export function CheckElsewhere({
  job,
  answer,
  names,
  onClose,
}: TakeAwayProps & { names: readonly string[]; onClose(): void }): ReactNode {
  const question = questionOf(job);
  const known = job.op === 'analyze' ? (answer as Subject['analysis']) : undefined;
  const { subject, states } = useSubject('group' in job ? job.group : {}, names, known);
  const running = states.find(({ outcome }) => outcome === undefined);
  return (
    <Dialog title="Check this elsewhere" onClose={onClose}>
      <p className="small">
        This script asks another system the same question, by its own methods. For a large modulus it may take very
        long.
      </p>
      {question && subject && <Script check={checkOf(question, answer, subject)} />}
      {!subject && running && <JobStatus state={running} />}
      {!subject && !running && (
        <p className="problem">
          No script could be written: it needs the level, and at most {MOST_GENERATORS} integer generators.
        </p>
      )}
    </Dialog>
  );
}
