/**
 * When the control that has the focus is removed or disabled, the focus goes to the nearest thing round it that is
 * left. A keyboard then goes on from there, and not from the top of the page.
 */
export function keepFocus(root: HTMLElement): void {
  let path: HTMLElement[] = [];
  root.addEventListener('focusin', (event) => {
    path = event.composedPath().filter((node) => node instanceof HTMLElement);
  });
  root.addEventListener('pointerdown', () => {
    if (path[0] !== document.activeElement) path = [];
  });
  const isUsable = (element: HTMLElement): boolean =>
    element.isConnected && !element.matches(':disabled, [inert], [inert] *');
  new MutationObserver(() => {
    const isAdrift = document.activeElement === document.body || document.activeElement === path[0];
    const heir = isAdrift && path.length > 0 && !isUsable(path[0]) && path.find(isUsable);
    if (!heir) return;
    if (heir.tabIndex < 0) heir.tabIndex = -1;
    heir.focus({ preventScroll: true });
  }).observe(root, { subtree: true, childList: true, attributeFilter: ['disabled', 'inert'] });
}
