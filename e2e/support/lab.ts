import { createRequire } from 'node:module';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type Axe from 'axe-core';
import { encodePermalink } from '../../app/document/permalink.ts';
import { sheetOf } from '../../app/document/sheet.ts';
import { pageOf } from '../../app/examples/recipe.ts';

export { expect };

/** A test fails if the page throws, logs an error, or asks another host for anything. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      if (!url.startsWith('http://127.0.0.1:')) faults.push(`${url} is outside ${baseURL}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens the permalink of a sheet. */
export async function visit(page: Page, sheet: Sheet): Promise<void> {
  await page.goto(`./#${await encodePermalink(sheet)}`);
}

/** Opens a page with one group. */
export function open(page: Page, recipe: Recipe): Promise<void> {
  return visit(page, sheetOf(pageOf(recipe)));
}

/** The first answer, once it belongs to the input on show. */
export function analysis(page: Page): Locator {
  return page.locator('.analysis .answer[data-state="current"]').first();
}

/** The first answer to the open question, once it belongs to the input on show. */
export function questionAnswer(page: Page): Locator {
  return page.locator('.question-body .answer[data-state="current"]').first();
}

/** The text of an element with each formula as its TeX source: "$H$ has index $31$ and level $5$." */
export function readMath(locator: Locator): Promise<string> {
  return locator.evaluate((element) => {
    const copy = element.cloneNode(true) as Element;
    for (const formula of copy.querySelectorAll('.katex')) {
      formula.replaceWith(`$${formula.querySelector('annotation')?.textContent}$`);
    }
    return (copy.textContent ?? '').replace(/\s+/g, ' ');
  });
}

export async function expectMath(locator: Locator, text: string): Promise<void> {
  await expect.poll(() => readMath(locator)).toContain(text);
}

/** Opens every fold inside an element, and those that appear inside them. */
export async function unfold(locator: Locator): Promise<void> {
  const closed = locator.locator('details:not([open]) > summary:visible');
  while ((await closed.count()) > 0) await closed.first().click();
}

/** Runs axe on the page as it stands, in the light colours and in the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) {
    const { source } = createRequire(import.meta.url)('axe-core') as typeof Axe;
    await page.evaluate(source);
  }
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async (coloursOnly) => {
      const { axe } = window as unknown as { axe: typeof Axe };
      const runOnly = coloursOnly ? ['color-contrast', 'link-in-text-block'] : undefined;
      // KaTeX's visual layer is hidden from screen readers, takes its colour from the text, and is most of the DOM.
      const results = await axe.run({ exclude: ['.katex-html'] }, { runOnly, resultTypes: ['violations'] });
      return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    }, colorScheme === 'dark');
    expect(violations, `axe, ${colorScheme}`).toEqual([]);
  }
}
