import type { ReactNode } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import { addGroup } from '../document/edit-lines.ts';
import { groupText, nameOf } from '../document/line-text.ts';
import { currentPage } from '../document/store.ts';

interface AddAsLineProps {
  group: GroupInput;
  /** Of the generators. Those that a line defines are written by name. */
  names?: readonly string[];
  className?: string;
  children?: ReactNode;
}

/** Adds a resulting group to the page, and shows its answers. */
export function AddAsLine({ group, names = [], className, children = 'Add as a line' }: AddAsLineProps): ReactNode {
  function add(): void {
    const defined = new Set(currentPage().lines.map(nameOf));
    addGroup(
      groupText(
        group,
        names.map((name) => (defined.has(name) ? name : undefined)),
      ),
    );
  }
  return (
    <button type="button" className={className} onClick={add}>
      {children}
    </button>
  );
}
