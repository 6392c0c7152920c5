import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { acceptPastedText } from '../editor/paste.ts';
import { App } from './App.tsx';
import { acceptDroppedFiles } from './files.ts';
import { keepFocus } from './keep-focus.ts';
import { NoticeBar } from './NoticeBar.tsx';
import { listenForShortcuts } from './shortcuts.ts';

export { warmUpTex } from '../components/Tex.tsx';

const element = document.getElementById('root') as HTMLElement;
const root = createRoot(element);

export function showNotices(): void {
  root.render(<NoticeBar />);
}

export function showApp(): void {
  flushSync(() => root.render(<App />));
  keepFocus(element);
  acceptPastedText();
  listenForShortcuts();
  acceptDroppedFiles();
}
