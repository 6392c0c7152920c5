/** Sizes of type, as parts of the largest. Past the last, a slide scrolls within itself. */
const SCALES = [1, 0.92, 0.84, 0.77, 0.7, 0.64, 0.58, 0.52];

/**
 * Keeps the type as large as lets the slide fit, until the returned function is called. It grows again only with
 * the window, so that a slide does not tremble while a number is stepped.
 */
export function keepFitted(slide: HTMLElement): () => void {
  const { style } = document.documentElement;
  let step = 0;
  let frame = 0;
  const overflows = (): boolean =>
    slide.scrollHeight > slide.clientHeight + 1 || slide.scrollWidth > slide.clientWidth + 1;

  function shrink(): void {
    style.setProperty('--fit', String(SCALES[step]));
    while (step < SCALES.length - 1 && overflows()) style.setProperty('--fit', String(SCALES[++step]));
  }

  function fitSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(shrink);
  }

  function fitAfresh(): void {
    step = 0;
    fitSoon();
  }

  const observer = new MutationObserver(fitSoon);
  observer.observe(slide, { subtree: true, childList: true, characterData: true });
  const listening = new AbortController();
  addEventListener('resize', fitAfresh, listening);
  document.fonts.addEventListener('loadingdone', fitSoon, listening);
  // A fold that is closed gives its room back.
  slide.addEventListener('toggle', fitAfresh, { capture: true, signal: listening.signal });
  shrink();
  return () => {
    observer.disconnect();
    listening.abort();
    cancelAnimationFrame(frame);
    style.removeProperty('--fit');
  };
}
