import { migrate } from './migration/migrate.ts';
import 'katex/dist/katex.min.css';
import './styles/base.css';
import './styles/components.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/views.css';
import { nextPaint } from './components/next-paint.ts';
import { followAddress } from './document/address.ts';
import { currentSheet } from './document/store.ts';
import { prepareThenShow } from './examples/prepare.ts';
import { welcomeSheet } from './examples/welcome.ts';
import { pause } from './jobs/pause.ts';
import { engineIsMissing, startWorkers } from './jobs/pools.ts';
import { workOffline } from './shell/offline.ts';
import { carriedSheet } from './shell/standalone.ts';
import { restoreTheme } from './shell/theme.ts';

/** The first worker is cold, so the first page waits longer for its answer than a later one does. */
const HEAD_START_MS = 600;
/** Storing the site gives way to the workers, which load the rest of their code first. */
const STORE_AFTER_MS = 500;

/** One script at a time, since the worker needs a turn of this thread between its jobs. */
async function loadViews(): Promise<typeof import('./shell/mount.tsx')> {
  await import('katex');
  await pause(0);
  await import('react-dom/client');
  await pause(0);
  return import('./shell/mount.tsx');
}

/** The first jobs are sent while the views are still loading. */
async function showFirstPage(): Promise<void> {
  const views = loadViews();
  // A link of format 1 needs a worker before there is a sheet to show.
  const stopWatching = engineIsMissing.subscribe(async () => (await views).showNotices());
  const carried = await carriedSheet();
  await followAddress(() => carried ?? welcomeSheet(), migrate);
  void views.then(({ warmUpTex }) => warmUpTex());
  await prepareThenShow(
    currentSheet(),
    async () => {
      stopWatching();
      await (await views).showApp();
    },
    HEAD_START_MS,
  );
}

restoreTheme();
const hasAppeared = showFirstPage().then(nextPaint);
workOffline(startWorkers(hasAppeared).then(() => pause(STORE_AFTER_MS)));
