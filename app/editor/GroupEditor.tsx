import type { ReactNode } from 'react';
import { LIMITS } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { Tex } from '../components/Tex.tsx';
import type { LabDocument } from '../document/document.ts';
import { toGrids } from '../document/group-fields.ts';
import { notice } from '../document/notice.ts';
import { edit } from '../document/store.ts';
import { GridEditor } from './GridEditor.tsx';
import { gridsToText, resized } from './grids.ts';
import { FamilyEditor, PermutationEditor } from './ModularEditors.tsx';
import { ModulusEditor } from './ModulusEditor.tsx';
import type { Form } from './read-form.ts';
import { Settings } from './Settings.tsx';
import { TextEditor } from './TextEditor.tsx';

type Entry = LabDocument['entry'];

const ENTRIES: { value: Entry; label: string }[] = [
  { value: 'grids', label: 'Grids' },
  { value: 'text', label: 'Text' },
  { value: 'family', label: 'Γ₀(N), …' },
  { value: 'permutations', label: 'Permutations' },
];
const SIZES = Array.from({ length: LIMITS.dimension - 1 }, (_, i) => i + 2);

/** Grids and text show the same matrices. Each is kept as typed until the other is edited. */
function switchEntry(document: LabDocument, entry: Entry, form?: Form): void {
  const { grids, text, level, s, t } = document;
  if (entry === 'text' && text === '') {
    edit({ entry, text: gridsToText(grids) });
  } else if (entry === 'grids' && grids.length === 0 && text.trim() !== '') {
    const parsed = document.entry === 'text' ? form?.parsed : undefined;
    if (parsed) edit({ entry, grids: toGrids(parsed.cells, parsed.names) });
    else if (document.entry !== 'text') edit({ entry: 'text' });
    else notice.set({ tone: 'note', message: 'The text cannot be laid out in grids until its mistake is mended.' });
  } else if (entry === 'family' && level === '') {
    edit({ entry, level: '11' });
  } else if (entry === 'permutations' && s === '' && t === '') {
    edit({ entry, s: '(1 2)', t: '(2 3)' });
  } else {
    edit({ entry });
  }
}

function SizePicker({ document, n }: { document: LabDocument; n: number }): ReactNode {
  function resize(size: number): void {
    if (document.entry === 'text') edit({ n: size, grids: [] });
    else edit({ n: size, grids: document.grids.map((grid) => resized(grid, size)), text: '' });
  }
  const isFixed = document.entry === 'text' && n !== document.n;
  return (
    <label title={isFixed ? 'The matrices in the text fix the size.' : undefined}>
      <Tex>n=</Tex>{' '}
      <select aria-label="Size n" disabled={isFixed} value={n} onChange={(event) => resize(Number(event.target.value))}>
        {SIZES.map((size) => (
          <option key={size}>{size}</option>
        ))}
      </select>
    </label>
  );
}

export function GroupEditor({ document, form }: { document: LabDocument; form?: Form }): ReactNode {
  const { entry, grids } = document;
  const byMatrices = entry === 'grids' || entry === 'text';
  const n = (entry === 'grids' ? grids[0]?.cells.length : form?.parsed?.matrices[0]?.length) ?? document.n;
  return (
    <>
      <div className="editor-bar">
        <Choice
          label="Way of entry"
          value={entry}
          options={ENTRIES}
          onChange={(to) => switchEntry(document, to, form)}
        />
        {byMatrices && <SizePicker document={document} n={n} />}
      </div>
      {entry === 'grids' && <GridEditor document={document} form={form} n={n} />}
      {entry === 'text' && <TextEditor form={form} />}
      {entry === 'family' && <FamilyEditor family={document.family} form={form} />}
      {entry === 'permutations' && <PermutationEditor form={form} />}
      {byMatrices && <ModulusEditor document={document} form={form} />}
      {entry === 'grids' && (
        <p className="small hint">
          Change any entry, and the answers follow. You can also paste matrices from GAP, Sage, LaTeX or a spreadsheet,
          or drop a file.
        </p>
      )}
      <Settings document={document} offersAmbient={byMatrices} />
    </>
  );
}
