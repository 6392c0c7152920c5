import type { Locator, Page } from '@playwright/test';
import { sheetOf } from '../app/document/sheet.ts';
import { beta } from '../app/examples/groups.ts';
import { button, field, line } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, open, test, visit } from './support/lab.ts';

const region = (page: Page, name: string): Locator => page.locator(`section[aria-label="${name}"]`);
const boxes = (page: Page): Locator => page.locator('.answer[data-state="current"] .lattice [role="button"]');
const box = (page: Page, name: string): Locator => boxes(page).filter({ hasText: `Go to ${name}` });
const choose = (page: Page, label: string): Promise<void> => page.locator('.choice label', { hasText: label }).click();

test('names a group without moving the page, reduces it, and compares it with its name', async ({ page }) => {
  await open(page, beta(1, 5));
  const name = page.locator('.group-name');
  await expectMath(name, String.raw`$H$ is conjugate to $\Gamma^0(5)$`);
  const heights = await name.evaluate((element) => {
    const fold = element.firstElementChild as HTMLElement;
    return ['none', ''].map((display) => {
      fold.style.display = display;
      return element.closest('.analysis')?.clientHeight;
    });
  });
  expect(heights[0]).toBe(heights[1]);
  const [fold, copies] = await Promise.all([name.boundingBox(), analysis(page).locator('.take-away').boundingBox()]);
  expect(copies?.y).toBeCloseTo(fold?.y ?? 0, -1);

  await choose(page, 'Modulo d');
  const image = page.locator('.image');
  await expectMath(image, String.raw`has order $12\,000$, and index $31$`);
  await expectMath(image, 'It keeps no line, but it keeps the subspace');
  await button(image, 'Increase the modulus d').click();
  await expectMath(image, String.raw`is all of $\mathrm{SL}(3,\mathbb Z/6)$`);
  await field(page, 'the modulus d').fill('0');
  await expectMath(image, 'The modulus must be a positive integer');

  await name.locator('summary').click();
  await expectAccessible(page);
  await name.getByRole('button').click();
  await button(page, 'Compare').click();
  await expectMath(region(page, 'Conjugacy'), 'They are conjugate in');
  await expectMath(region(page, 'Join'), 'It is the whole group.');
  await expect(name.locator('summary')).toHaveCount(0);
});

test('walks up the lattice above Γ(4) by mouse and by keyboard, and down to small index', async ({ page }) => {
  await visit(page, sheetOf({ lines: ['H = Gamma(4)'], question: 'normal' }));
  await expectMath(region(page, 'Commutator subgroup'), String.raw`\cong \mathbb Z^{5}$`);
  await choose(page, 'Overgroups');
  await expect(boxes(page)).toHaveCount(19);
  await expectAccessible(page);
  await choose(page, 'All 52');
  await expect(boxes(page)).toHaveCount(52);
  await box(page, 'Γ0(4) (index 6)').click();
  await expect(line(page, 2)).toHaveValue('K = Gamma0(4) in SL(2,Z)');
  await expect(boxes(page)).toHaveCount(3);
  await box(page, 'SL(2,ℤ)').press('Enter');
  await expectMath(analysis(page), 'It is the whole of');
  await expect(boxes(page)).toHaveCount(1);
  await expect(page.locator('.question-body:focus-within')).toHaveCount(1);

  await choose(page, 'Subgroups of small index');
  await field(page, 'the largest index').fill('7');
  const list = region(page, 'Subgroups of small index');
  await expectMath(list, '8 of index 6, and 6 of index 7');
  for (const last of [12, 18, 22]) {
    await button(list, 'Next subgroups').click();
    await expectMath(list, `$M_{${last}}$`);
  }
  await expectMath(list, 'has index $7$ and is not a congruence subgroup');
});

test('says the orders of finite results, why a lattice is not drawn, and no hidden name', async ({ page }) => {
  await visit(page, sheetOf({ lines: ['H = <[0,-1; 1,0]> in GL(2,Z)'], question: 'normal' }));
  await expectMath(region(page, 'Normalizer'), '$N(H)$ has order $8$.');
  await expectMath(region(page, 'Commutator subgroup'), String.raw`\cong \mathbb Z/4$`);
  await choose(page, 'Overgroups');
  await line(page, 1).fill('H = Gamma(101) in SL(3,Z)');
  await expect(region(page, 'Overgroups').locator('.certainty')).toHaveText('undecided');
  await expectMath(region(page, 'Overgroups'), 'that takes too long');

  await visit(page, sheetOf({ lines: ['H = Gamma0(5)^[1,0; 1,1]'], hidden: true }));
  const reveal = page.locator('.analysis .reveal');
  await expect(reveal).toBeVisible();
  await expect(page.locator('.group-name')).toHaveCount(0);
  await reveal.click();
  await expectMath(page.locator('.group-name'), '$H$ is conjugate to');
});
