import { lowerLastVeil } from '../components/Veil.tsx';
import { turnPage } from '../document/store.ts';

/** The answers come before the explanation of an exercise. A slide that is still being read is not passed over. */
function goOn(slide: HTMLElement): void {
  const veils = [...slide.querySelectorAll<HTMLElement>('.reveal')];
  const next = veils.find((veil) => !veil.closest('.exercise')) ?? veils[0];
  if (slide.ariaBusy === 'true') return;
  if (next) next.click();
  else turnPage(1);
}

function goBack(): void {
  if (!lowerLastVeil()) turnPage(-1);
}

const KEYS: Record<string, (slide: HTMLElement) => void> = {
  ArrowRight: goOn,
  PageDown: goOn,
  ArrowLeft: goBack,
  PageUp: goBack,
};

/** Lets a clicker drive the slide, until the returned function is called. A text field keeps its arrow keys. */
export function listenToClicker(slide: HTMLElement): () => void {
  function onKey(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    if (!Object.hasOwn(KEYS, key) || event.defaultPrevented || altKey || ctrlKey || metaKey) return;
    const owners = key.startsWith('Arrow') ? 'dialog, textarea, input:not([type="radio"])' : 'dialog';
    if (target instanceof Element && target.closest(owners)) return;
    event.preventDefault();
    KEYS[key](slide);
  }
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
