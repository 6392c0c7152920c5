import type { ReactNode } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import { groupFields } from '../document/group-fields.ts';
import { edit } from '../document/store.ts';

interface MakeCurrentProps {
  group: GroupInput;
  /** Names for the generators; a, b, c, … if left out. */
  names?: readonly string[];
  children?: ReactNode;
}

/** Puts a resulting group into the editor. Undo brings the old one back. */
export function MakeCurrent({ group, names, children = 'Make this the current group' }: MakeCurrentProps): ReactNode {
  function choose(): void {
    edit(groupFields(group, names));
    scrollTo({ top: 0 });
  }
  return (
    <button type="button" onClick={choose}>
      {children}
    </button>
  );
}
