import { createContext, type ReactNode, useContext, useEffect, useId, useRef, useSyncExternalStore } from 'react';
import { Observable } from '../document/observable.ts';
import { useAnswersHidden } from '../document/store.ts';

/** The veils that are lifted, in the order in which they were. */
const lifted = new Observable<readonly string[]>([]);
const Unveiled = createContext(false);

/** Hides again what was revealed last. False if nothing is revealed. */
export function lowerLastVeil(): boolean {
  const ids = lifted.get();
  lifted.set(ids.slice(0, -1));
  return ids.length > 0;
}

function Hidden({ hides, children }: VeilProps): ReactNode {
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const isLifted = useSyncExternalStore(lifted.subscribe, () => lifted.get().includes(id));
  useEffect(() => () => lifted.set(lifted.get().filter((other) => other !== id)), [id]);

  function lift(): void {
    frame.current?.focus({ preventScroll: true });
    lifted.set([...lifted.get(), id]);
  }

  return (
    <div ref={frame} className="veil" tabIndex={-1}>
      {isLifted ? (
        <Unveiled value={true}>{children}</Unveiled>
      ) : (
        <button type="button" className="reveal" onClick={lift}>
          Reveal {hides}
        </button>
      )}
    </div>
  );
}

interface VeilProps {
  /** What is offered to be revealed. */
  hides: string;
  children: ReactNode;
}

/** Where answers are hidden, its content is not even mounted until it is revealed, and then all of it shows. */
export function Veil(props: VeilProps): ReactNode {
  const [isHidden, isUnveiled] = [useAnswersHidden(), useContext(Unveiled)];
  return isHidden && !isUnveiled ? <Hidden {...props} /> : props.children;
}
