import type { Page } from '@playwright/test';
import { button, field } from './support/actions.ts';
import { expect, expectAccessible, expectMath, test } from './support/lab.ts';

async function typeLines(page: Page, ...lines: string[]): Promise<void> {
  for (const text of lines) {
    await field(page, 'New line').click();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

/** Nothing scrolls, and each of so many pictures is whole on the screen. */
async function expectFitted(page: Page, pictures: number): Promise<void> {
  const drawn = page.locator('.slide .figure-body > svg');
  await expect(drawn).toHaveCount(pictures);
  const excess = (): Promise<number> =>
    page
      .locator('html, .slide')
      .evaluateAll((all) =>
        Math.max(...all.flatMap((box) => [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth])),
      );
  await expect.poll(excess).toBeLessThanOrEqual(1);
  for (const picture of await drawn.all()) await expect(picture).toBeInViewport({ ratio: 0.99 });
}

test('a lecturer builds three slides and presents them with a clicker', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./');
  await button(page, 'Add a page').click();
  await typeLines(page, 'N = 4', 'H = Gamma0(N)');
  await page.getByText('Notes and settings').click();
  await field(page, 'Heading').fill('The group $\\Gamma_0(N)$');
  await button(page, 'Add a page').click();
  await typeLines(page, 'K = Gamma0(3)', 'H = Gamma(3)');
  await button(page, 'Compare').click();
  await page.getByLabel('Side by side').check();
  await button(page, 'Previous page').click();
  await button(page, 'Previous page').click();
  await button(page, 'Present').click();

  const slide = page.locator('.slide');
  const reveals = slide.locator('.reveal');
  async function click(key: string, revealsLeft: number): Promise<void> {
    await page.keyboard.press(key);
    await expect(reveals).toHaveCount(revealsLeft);
  }
  await expect(reveals).toHaveCount(2);
  await expect(slide).not.toContainText('31');
  await click('PageDown', 1);
  await expectMath(slide, 'index $31$');
  await expect(slide.locator('.veil:focus')).toHaveCount(1);
  await click('PageDown', 0);
  await expectFitted(page, 1);

  await click('PageDown', 2);
  await expectMath(slide.locator('h2'), 'The group $\\Gamma_0(N)$');
  await click('ArrowRight', 1);
  await click('PageDown', 0);
  await button(page, 'Increase N').click();
  await button(page, 'Increase N').click();
  await expectMath(slide, 'index $12$');
  await expectFitted(page, 1);
  await expectAccessible(page);
  await button(page, 'Fill the screen').click();
  expect((await slide.locator('.figure-body > svg').boundingBox())?.width).toBeGreaterThan(1100);
  await expectFitted(page, 1);
  await page.keyboard.press('Escape');
  await click('PageUp', 1);
  await click('PageDown', 0);

  for (const left of [4, 3, 2, 1, 0]) await click('PageDown', left);
  await expectMath(slide, '$K$ has index $4$');
  await expectMath(slide, '$H$ has index $24$');
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await expectFitted(page, 2);
  }
  await page.keyboard.press('Escape');
  await expect(field(page, 'New line')).toBeVisible();
});

test('a student on a phone is told which of two matrices solves a teacher’s exercise', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Clear the page').click();
  await typeLines(page, 'H = Gamma0(5)');
  await expect(page.locator('.line-facts')).toContainText('index');
  await page.getByText('Set an exercise').click();
  await page.getByLabel('Ask for').selectOption('A member other than ±1');
  await expect(page.getByText('a courtesy and no secret')).toBeVisible();
  await field(page, 'Your answer').fill('[1, 77; 0, 1]');
  await expectAccessible(page);
  await button(page, 'Share').click();
  await expect(field(page, 'Link')).toHaveValue(/exercise/);
  const link = await field(page, 'Link').inputValue();
  expect(link).not.toContain('1%2C~77');

  await page.goto('about:blank');
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(link);
  await expect(button(page, 'Check')).toBeInViewport();
  await expect(field(page, 'Your answer')).toHaveValue('');
  await expect(page.locator('main')).not.toContainText(/index|level/);
  await expect(page.locator('.figure, .question-row')).toHaveCount(0);
  for (const [reply, verdict] of [
    ['[1, 0; 2', 'Not checked.'],
    ['[1, 0; 2, 1]', 'Not right. The matrix is not in $H$: $c = 2$ is not 0 modulo 5.'],
    ['[2, 1; 5, 3]', 'Right. It lies in $H$.'],
  ] as const) {
    await field(page, 'Your answer').fill(reply);
    await button(page, 'Check').click();
    await expectMath(page.locator('.judged'), verdict);
    await expect(page.locator('.judged')).toBeInViewport();
  }
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.statement')).toBeVisible();
  await expect(page.locator('.line-typeset')).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/index|level/);
});
