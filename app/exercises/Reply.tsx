import { type FormEvent, type ReactNode, useState } from 'react';
import type { Asked } from '../../engine/format.ts';
import { REPLY_KINDS } from '../../engine/format.ts';
import { Field } from '../components/Field.tsx';
import { opened } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import { Judged } from './Judged.tsx';
import { Statement, WithNames } from './Statement.tsx';
import { usePosed } from './use-posed.ts';

/** Replies outlast the turning of a page. They stay out of the sheet, so that a link never holds an answer. */
const drafts = new Map<string, string>();
opened.subscribe(() => drafts.clear());

function hint(asks: Asked, n: number): string {
  if (REPLY_KINDS[asks] === 'number') return asks === 'index' ? 'A number, a product, or “infinite”' : 'A number';
  const rows = n === 2 ? '[a, b; c, d]' : '[row; row; …]';
  if (asks === 'generators') return `${rows}, ${rows}, …`;
  if (asks === 'conditions') return `${n === 2 ? 'b' : 'g12'} = … mod …, a pattern or a name`;
  return asks === 'description' ? 'Generators, congruences or a name' : `${rows}, or a word`;
}

/** The question, a place for the reply, and its verdict. `id` tells the exercise from all others. */
export function Reply({ asks, id }: { asks: Asked; id: string }): ReactNode {
  const posed = usePosed(asks);
  const [draft, setDraft] = useState(drafts.get(id) ?? '');
  const [reply, setReply] = useState<string>();
  const state = useJob(posed && reply ? { ...posed.job, reply } : undefined);
  if (!posed) return null;

  function type(text: string): void {
    drafts.set(id, text);
    setDraft(text);
    setReply(undefined);
  }

  function check(event: FormEvent): void {
    event.preventDefault();
    setReply(draft.trim());
  }

  return (
    <>
      <Statement posed={posed} />
      {REPLY_KINDS[asks] === 'yesNo' ? (
        <div className="reply">
          {['Yes', 'No'].map((word) => (
            <button
              key={word}
              type="button"
              aria-pressed={reply === word.toLowerCase()}
              onClick={() => setReply(word.toLowerCase())}
            >
              {word}
            </button>
          ))}
        </div>
      ) : (
        <form className="reply" onSubmit={check}>
          <Field
            label="Your answer"
            prefix={null}
            placeholder={hint(asks, posed.group?.n ?? 2)}
            value={draft}
            onChange={type}
          />
          <button type="submit" className="primary">
            Check
          </button>
        </form>
      )}
      <WithNames posed={posed}>
        <Judged state={state} />
      </WithNames>
    </>
  );
}
