import { defaultName } from '../../engine/text.ts';
import { withLine } from '../document/edit-lines.ts';
import { freeName, groupText, matrixText } from '../document/line-text.ts';
import { notice } from '../document/notice.ts';
import { currentPage, editPage } from '../document/store.ts';
import { sendJob } from '../jobs/pools.ts';
import type { PageGroup } from '../reading/read-page.ts';

/** More generators than this stay inside the group's line. */
const MOST_GRIDS = 12;

/** Rewrites a group's line by generators, each on a line of its own. */
export async function spellOut({ line, name, group }: PageGroup): Promise<void> {
  const before = currentPage();
  const outcome = await sendJob({ op: 'spellOut', group, verify: true });
  if (currentPage().lines !== before.lines) return;
  if (outcome.status !== 'ok' || outcome.certainty !== 'proved') {
    const cause = outcome.status === 'ok' ? 'The list that was found is not proved to generate it.' : outcome.message;
    notice.set({ tone: 'note', message: `${name} cannot be spelt out as generators. ${cause}` });
    return;
  }
  const { generators = [] } = outcome.group;
  let page = currentPage();
  const names = (generators.length > MOST_GRIDS ? [] : generators).map((matrix, i) => {
    const free = freeName(page.lines, defaultName);
    page = withLine(page, line + i, `${free} = ${matrixText(matrix)}`);
    return free;
  });
  editPage({
    ...page,
    lines: page.lines.with(line - 1 + names.length, `${name} = ${groupText(outcome.group, names)}`),
  });
}
