import { type ReactNode, useEffect } from 'react';
import { AfterFirstFrame } from '../components/AfterFirstFrame.tsx';
import { Section } from '../components/Section.tsx';
import { withoutMarkup } from '../document/markup.ts';
import { useSheet } from '../document/store.ts';
import { Header } from './Header.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { usePermalink } from './use-permalink.ts';
import { Workspace } from './Workspace.tsx';

function EmbedFooter(): ReactNode {
  const link = usePermalink(useSheet(), 'lab');
  return (
    <footer className="colophon">
      <h1>
        <a href={link} target="_blank" rel="noopener">
          Open in Congruence Lab
        </a>
      </h1>
    </footer>
  );
}

function Colophon(): ReactNode {
  return (
    <footer className="colophon">
      Everything is computed exactly, in your browser, and nothing is sent anywhere. The methods follow Detinko,
      Flannery and Hulpke, <cite>Algorithms for arithmetic groups with the congruence subgroup property</cite>.
    </footer>
  );
}

export function App(): ReactNode {
  const sheet = useSheet();
  const { view, title } = sheet;
  useEffect(() => {
    document.documentElement.dataset.view = view;
    document.title = title ? `${withoutMarkup(title)} · Congruence Lab` : 'Congruence Lab';
  }, [view, title]);
  return (
    <div className="sheet">
      {view !== 'embed' && <Header />}
      <main>
        <NoticeBar />
        <Section resetKey={sheet}>
          <Workspace />
        </Section>
      </main>
      <AfterFirstFrame>{view === 'embed' ? <EmbedFooter /> : <Colophon />}</AfterFirstFrame>
    </div>
  );
}
