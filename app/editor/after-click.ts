let isPressed = false;
addEventListener('pointerdown', () => (isPressed = true), true);
for (const ending of ['pointerup', 'pointercancel']) addEventListener(ending, () => (isPressed = false), true);

const RETRY_MS = 50;

/** Runs a change of layout once no button is held, so that a click that has begun still finds its target. */
export function afterClick(change: () => void): void {
  setTimeout(() => (isPressed ? afterClick(change) : change()), RETRY_MS);
}
