import { freeGroupName, nameOf, withListed } from './line-text.ts';
import type { Page } from './sheet.ts';
import { currentPage, editPage } from './store.ts';

/** Changes to the lines of the open page. A line is known by its number, from 1. */

export function setLine(number: number, text: string, typingIn = `line ${number}`): void {
  editPage({ lines: currentPage().lines.toSpliced(number - 1, 1, text) }, typingIn);
}

/** The page with a new line, which gets the given number. What is on show stays so. */
export function withLine(page: Page, number: number, text: string): Page {
  const moved = (line: number): number => (line >= number ? line + 1 : line);
  return {
    ...page,
    lines: page.lines.toSpliced(number - 1, 0, text),
    show: moved(page.show),
    second: moved(page.second),
  };
}

/** A matrix that is removed also leaves the lists of generators that name it. */
export function removeLine(number: number, isMatrix: boolean): void {
  const { lines, show, second } = currentPage();
  const name = isMatrix ? nameOf(lines[number - 1]) : undefined;
  const moved = (line: number): number => (line === number ? 0 : line > number ? line - 1 : line);
  const left = lines
    .toSpliced(number - 1, 1)
    .map((line) => withListed(line, (listed) => listed.filter((item) => item !== name)));
  editPage({ lines: left, show: moved(show), second: moved(second) });
}

/** Adds a group at the end, under a free name, and shows its answers. */
export function addGroup(text: string): void {
  const { lines } = currentPage();
  editPage({ lines: [...lines, `${freeGroupName(lines)} = ${text}`], show: lines.length + 1 });
}

/** A text takes the place of all the lines, and of all that was typed about them. */
export function replaceLines(text: string): void {
  editPage({ lines: [text], show: 0, second: 0, beside: false, inputs: {}, kept: {} });
}
