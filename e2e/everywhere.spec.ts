import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beta, elementary } from '../app/examples/groups.ts';
import { analysis, expect, expectAccessible, expectMath, open, questionAnswer, test, unfold } from './support/lab.ts';
import { BUILD_FOLDER } from './support/site.ts';

test('the first visit is light, accessible and forbids eval', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('img', { name: /The tower/ })).toBeVisible();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = loaded.filter((url) => url.includes('/assets/') && url.endsWith('.js') && !url.includes('.worker-'));
  const sizes = scripts.map((url) => gzipSync(readFileSync(`${BUILD_FOLDER}/assets/${url.split('/').pop()}`)).length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(100_000);
  expect(total).toBeLessThan(250_000);

  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/script-src|eval/);
  await expect(analysis(page).locator('math').first()).toBeAttached();
  await expectAccessible(page);
});

test('the build carries the licences of the libraries in the page and in the worker', () => {
  const licenses = readFileSync(`${BUILD_FOLDER}/licenses.txt`, 'utf8');
  for (const name of ['react', 'katex', 'mathjs']) expect(licenses).toContain(`## ${name} `);
  expect(licenses).toContain(readFileSync('node_modules/mathjs/NOTICE', 'utf8').trim());
});

test('a question can be asked by keyboard alone', async ({ page }) => {
  await page.goto('./');
  await expect(analysis(page)).toBeVisible();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('.answers')).toBeFocused();
  const question = page.locator('.question-row > :first-child:focus');
  for (let presses = 0; presses < 20 && (await question.count()) === 0; presses++) await page.keyboard.press('Tab');
  for (const key of ['Enter', ...Array(await page.locator('.question-row > *').count()).fill('Tab'), 'Control+a'])
    await page.keyboard.press(key);
  await page.keyboard.type('x*y');
  await expectMath(questionAnswer(page), 'Yes, $g$ is in $H$.');
  await unfold(page.locator('main'));
  await expectAccessible(page);
});

test('no view spills over a screen 360 px wide', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const spill = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  const views = [
    { ...beta(1, 5), question: 'orbit', u: '1, 0, 0', v: '4, 7, 2' },
    { ...beta(1, 5), u: '1, 0, 0', question: 'stabilizer', picture: 'divisors' },
    { ...elementary(8, 7), question: 'member', matrix: 'a*b' },
    { group: 'Gamma0(11)', question: 'stabilizer', u: '1, 2' },
  ] as const;
  for (const view of views) {
    await open(page, view);
    await expect(
      page.locator(`[data-question="${view.question}"] .answer[data-state="current"]`).first(),
    ).toBeVisible();
    await unfold(analysis(page));
    expect(await spill(), view.question).toBeLessThanOrEqual(0);
  }
});
