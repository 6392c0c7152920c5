import type { MouseEvent, ReactNode } from 'react';
import { useFold } from './use-fold.ts';

interface WhyProps {
  label?: ReactNode;
  /** The fold of an earlier answer whose place this one takes. By default, the one with the same label. */
  topic?: string;
  children: ReactNode;
}

/** A folded explanation. Its content is not mounted until it is opened, so it may hold jobs and heavy formulas. */
export function Why({ label = 'Why', topic, children }: WhyProps): ReactNode {
  const [open, setOpen] = useFold(topic ?? (typeof label === 'string' ? label : undefined));
  // The browser's own `toggle` event comes a moment after the click, and the answer may be replaced in between.
  const toggle = (event: MouseEvent): void => {
    event.preventDefault();
    setOpen(!open);
  };
  return (
    <details
      className="why"
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button, and Enter and Space click it. */}
      <summary onClick={toggle}>{label}</summary>
      {open && <div className="why-body">{children}</div>}
    </details>
  );
}
