import { createRoot } from 'react-dom/client';
import { acceptPastedText } from './editor/paste.ts';
import { migrate } from './migration/migrate.ts';
import { keepFocus } from './shell/keep-focus.ts';
import 'katex/dist/katex.min.css';
import './styles/base.css';
import './styles/components.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/views.css';
import { followAddress } from './document/address.ts';
import { WELCOME } from './examples/welcome.ts';
import { engineIsMissing, warmUpWorkers } from './jobs/pools.ts';
import { App } from './shell/App.tsx';
import { acceptDroppedFiles } from './shell/files.ts';
import { NoticeBar } from './shell/NoticeBar.tsx';
import { workOffline } from './shell/offline.ts';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { carriedSheet } from './shell/standalone.ts';
import { restoreTheme } from './shell/theme.ts';

async function start(): Promise<void> {
  const element = document.getElementById('root') as HTMLElement;
  const root = createRoot(element);
  restoreTheme();
  warmUpWorkers();
  // A link of format 1 needs a worker before there is a sheet to show.
  const stopWatching = engineIsMissing.subscribe(() => root.render(<NoticeBar />));
  await followAddress((await carriedSheet()) ?? WELCOME, migrate);
  stopWatching();
  root.render(<App />);
  keepFocus(element);
  acceptPastedText();
  listenForShortcuts();
  acceptDroppedFiles();
  workOffline();
}

void start();
