import { memo, type ReactNode, useState, useSyncExternalStore } from 'react';
import { lazyView } from '../components/lazy-view.ts';
import { Section } from '../components/Section.tsx';
import { editSheet, redo, timeline, undo, useSheetField } from '../document/store.ts';
import { saveDocument } from './files.ts';
import { OpenFile } from './OpenFile.tsx';
import { switchTheme } from './theme.ts';

const Examples = lazyView(async () => (await import('../examples/Examples.tsx')).Examples);
const Lessons = lazyView(async () => (await import('../lessons/Lessons.tsx')).Lessons);
const Share = lazyView(async () => (await import('./Share.tsx')).Share);

function UndoButtons(): ReactNode {
  const { past, future } = useSyncExternalStore(timeline.subscribe, timeline.get);
  return (
    <>
      <button type="button" disabled={past.length === 0} onClick={undo}>
        Undo
      </button>
      <button type="button" disabled={future.length === 0} onClick={redo}>
        Redo
      </button>
    </>
  );
}

export const Header = memo(function Header(): ReactNode {
  const view = useSheetField('view');
  const [dialog, setDialog] = useState<'examples' | 'lessons' | 'share'>();
  const close = (): void => setDialog(undefined);
  const presenting = view === 'present';
  return (
    <header className="masthead">
      <button type="button" className="skip" onClick={() => document.querySelector<HTMLElement>('.answers')?.focus()}>
        Skip to the answers
      </button>
      <h1>Congruence Lab</h1>
      <nav aria-label="Explore">
        <button type="button" onClick={() => setDialog('examples')}>
          Examples
        </button>
        {!presenting && (
          <button type="button" onClick={() => setDialog('lessons')}>
            Lessons
          </button>
        )}
      </nav>
      <div className="tools">
        {!presenting && (
          <>
            <UndoButtons />
            <OpenFile />
            <button type="button" title="Save this sheet as a file" onClick={saveDocument}>
              Save
            </button>
          </>
        )}
        <button type="button" onClick={() => editSheet({ view: presenting ? 'lab' : 'present' })}>
          {presenting ? 'End presentation' : 'Present'}
        </button>
        <button type="button" aria-label="Switch between light and dark" title="Light or dark" onClick={switchTheme}>
          <span className="theme-mark" />
        </button>
        <button type="button" className="primary" onClick={() => setDialog('share')}>
          Share
        </button>
      </div>
      <Section resetKey={dialog}>
        {dialog === 'examples' && <Examples onClose={close} />}
        {dialog === 'lessons' && <Lessons onClose={close} />}
        {dialog === 'share' && <Share onClose={close} />}
      </Section>
    </header>
  );
});
