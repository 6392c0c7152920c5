import type { ReactNode } from 'react';
import { Field } from '../components/Field.tsx';
import { Marked, Prose } from '../components/Prose.tsx';
import { Why } from '../components/Why.tsx';
import { editPage, editSheet, usePageField, useSheet } from '../document/store.ts';

/** The heading and the note of the open page. */
export function PageNote(): ReactNode {
  const [heading, note] = [usePageField('heading'), usePageField('note')];
  if (!heading && !note) return null;
  return (
    <div className="page-note">
      {heading && (
        <h2>
          <Marked>{heading}</Marked>
        </h2>
      )}
      {note && <Prose>{note}</Prose>}
    </div>
  );
}

const MOST_SEED_DIGITS = 9;

function setSeed(text: string): void {
  editSheet({ seed: Number(text.replace(/\D/g, '').slice(0, MOST_SEED_DIGITS)) }, 'seed');
}

/** The words of the sheet and of its open page, and the settings that are rarely wanted. */
export function PageSettings(): ReactNode {
  const { title, seed, pages, at } = useSheet();
  const { heading, note, hidden } = pages[at - 1];
  return (
    <div className="settings">
      <Why label={`Notes and settings${seed === 0 ? '' : ` (seed ${seed})`}`} topic="settings">
        <p className="small">Mathematics goes between dollar signs, in TeX.</p>
        <Field
          label="Title"
          placeholder="Of the whole sheet"
          value={title}
          onChange={(text) => editSheet({ title: text }, 'title')}
        />
        <Field
          label="Heading"
          placeholder="Of this page"
          value={heading}
          onChange={(text) => editPage({ heading: text }, 'heading')}
        />
        <Field label="Note" rows={3} value={note} onChange={(text) => editPage({ note: text }, 'note')} />
        <label className="row">
          <input type="checkbox" checked={hidden} onChange={() => editPage({ hidden: !hidden })} />
          Hide this page’s answers until they are revealed
        </label>
        <label className="row">
          Seed of the random choices
          <input inputMode="numeric" size={6} value={seed} onChange={(event) => setSeed(event.target.value)} />
        </label>
      </Why>
    </div>
  );
}
