import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { isFirstFrame } from '../components/AfterFirstFrame.tsx';
import { nextPaint } from '../components/next-paint.ts';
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

/** The main answer comes first, and the rest of the page with the next frame. */
export async function showApp(): Promise<void> {
  isFirstFrame.set(true);
  element.dataset.firstFrame = '';
  flushSync(() => root.render(<App />));
  keepFocus(element);
  acceptPastedText();
  listenForShortcuts();
  acceptDroppedFiles();
  await nextPaint();
  flushSync(() => isFirstFrame.set(false));
  delete element.dataset.firstFrame;
}
