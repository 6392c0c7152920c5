import { addGroup } from '../document/edit-lines.ts';
import { nameOf } from '../document/line-text.ts';
import { currentPage, editPage } from '../document/store.ts';

/** Shows the answers for a group. It becomes a new line, unless an earlier visit left one. */
export function goToGroup(text: string): void {
  const at = currentPage().lines.findIndex((line) => line.replace(`${nameOf(line)} = `, '') === text);
  if (at < 0) addGroup(text);
  else editPage({ show: at + 1 });
}
