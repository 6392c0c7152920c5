import { decodePermalink } from '../app/document/permalink.ts';
import { LESSONS } from '../app/lessons/catalog.ts';
import { button, field } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, questionAnswer, test } from './support/lab.ts';

test('every page of every lesson opens with its note and its answers in sight', async ({ page }) => {
  test.slow();
  await page.goto('./');
  for (const [number, { steps }] of LESSONS.entries()) {
    // A search by role is slow on a page full of formulas.
    await page.locator('.masthead button', { hasText: 'Lessons' }).click();
    await page.locator('.lesson-list button').nth(number).click();
    for (const { title, fields, exercise } of steps) {
      await expect(page.locator('.page-note h2')).toHaveText(title);
      await expect(page.locator('.answers')).toContainText(/index/i);
      if (exercise) await expect(page.locator('.reply')).toBeInViewport();
      if (fields.question) await expect(questionAnswer(page)).toBeInViewport();
      await expect(page.locator('.page-note')).toBeInViewport();
      await expect(page.locator('.problem, .katex-error')).toHaveCount(0);
      await page.locator('[aria-label="Next page"]').dispatchEvent('click');
    }
  }
});

test('a lesson is a sheet: it takes edits and survives a reload', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Lessons').click();
  await expectAccessible(page);
  await button(page, 'Reduction modulo m').click();
  await button(page, 'Next page').click();
  await expectMath(analysis(page), 'index $168$');
  await field(page, 'Your answer').fill('26*24*18/2');
  await button(page, 'Increase m').click();
  await button(page, 'Check').click();
  await expect(page.locator('.judged')).toHaveText('Right.');
  await expectMath(analysis(page), 'index $5616$');
  await expect
    .poll(async () => (await decodePermalink(new URL(page.url()).hash.slice(1), undefined)).pages[1].lines)
    .toContain('m = 3');
  await page.reload();
  await expectMath(analysis(page), 'index $5616$');
  await page.getByText('The explanation').click();
  await expect(page.getByText('invertible matrices')).toBeVisible();
  await expectAccessible(page);
});
