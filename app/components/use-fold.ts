import { createContext, useContext, useLayoutEffect, useRef, useState } from 'react';

/** The topics of the open folds that an answer has lost in the update under way. */
export const LostFolds = createContext<Set<string> | undefined>(undefined);

/**
 * Whether something that the reader can unfold is open. When an answer is replaced by one of another shape, the new
 * folds on a topic open if an old one on that topic was open.
 */
export function useFold(topic: string | undefined): [boolean, (open: boolean) => void] {
  const lost = useContext(LostFolds);
  const [open, setOpen] = useState(false);
  const isOpen = useRef(open);
  isOpen.current = open;
  // In one update, React cleans up after all that has gone before it runs the effects of what is new.
  useLayoutEffect(() => {
    if (!lost || topic === undefined) return;
    if (lost.has(topic)) setOpen(true);
    return () => {
      if (!isOpen.current) return;
      lost.add(topic);
      queueMicrotask(() => lost.delete(topic));
    };
  }, [lost, topic]);
  return [open, setOpen];
}
