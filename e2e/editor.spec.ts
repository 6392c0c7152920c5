import { sheetOf } from '../app/document/sheet.ts';
import { beta } from '../app/examples/groups.ts';
import { button, chooseExample, field, line, paste } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, open, questionAnswer, test, visit } from './support/lab.ts';

const SANOV = '[[1,2],[0,1]], [[1,0],[2,1]]';

test('on a first visit, two matrices give their own group, however they arrive', async ({ page }) => {
  const ways = [
    () =>
      field(page, 'New line')
        .click()
        .then(() => page.keyboard.type(SANOV)),
    () => line(page, 4).fill(SANOV),
    () => paste(field(page, 'x, row 1, column 1'), SANOV),
    () => paste(page.locator('body'), SANOV),
  ];
  await page.goto('./');
  for (const arrive of ways) {
    await expectMath(analysis(page), '$H$ has index $31$ and level $5$.');
    await arrive();
    await expectMath(analysis(page), 'has index $12$');
    await page.goto('about:blank');
    await page.goto('./');
  }
});

test('typing β₃ with the modulus 1971 gives the index of the paper', async ({ page }) => {
  await open(page, beta(1, 5));
  const entries = { x: '3^3-1 -3 9 0 -1 6 -3 0 1', y: '-1 0 0 -9 1 -3 3 0 -1', z: '0 0 1 1 0 9 0 1 0' };
  for (const [name, cells] of Object.entries(entries)) {
    await field(page, `${name}, row 1, column 1`).focus();
    await page.keyboard.type(cells.replaceAll(' ', '\n'));
  }
  await line(page, 1).fill('m = 1970');
  await button(page, 'Increase m').click();
  await expectMath(page.locator('.line-facts'), 'level $1971$');
  await expectMath(analysis(page), '2^{3}\\cdot 3^{11}\\cdot 13\\cdot 1801');
  await analysis(page).locator('.factored').click();
  await expect(analysis(page).locator('.decimal')).toHaveText('33180341688');
});

test('a half-typed matrix is no mistake and moves nothing, and a finished one is told its fault', async ({ page }) => {
  await open(page, beta(1, 5));
  await expectMath(analysis(page), 'index $31$');
  const places = () =>
    page
      .locator('.grid input, .add-bar, .question-row')
      .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
  await expect(analysis(page).locator('.certainty').first()).toHaveText('proved');
  const before = await places();
  const corner = field(page, 'y, row 1, column 1');
  await corner.fill('-12345');
  await expect(page.getByText('wait for the lines')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await places()).toEqual(before);

  await corner.blur();
  await expect(page.getByRole('alert')).toContainText(/y has determinant/);
  await expect(page.locator('.analysis .answer').first()).toHaveAttribute('data-state', 'stale');
  await expectAccessible(page);
  await corner.fill('-1');
  await expectMath(analysis(page), 'index $31$');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('mistakes in a line name their cause, and erase nothing', async ({ page }) => {
  await open(page, { group: 'Gamma(2)' });
  const mistakes = [
    ['Gamma(-3)', /positive/],
    ['Gamma(2^256)', /2\^256/],
    ['[[1,0,0],[0,1],[0,0,1]]', /row 2/i],
    ['[1,1;0,1]\n[1,0,0;0,1,0;0,0,1]', /size/],
    ['[1,10^20000;0,1]', /10.?000 digits/],
  ] as const;
  for (const [text, cause] of mistakes) {
    await line(page, 1).fill(text);
    await line(page, 1).blur();
    await expect(line(page, 1)).toHaveAccessibleDescription(cause);
    await expect(line(page, 1)).toHaveValue(text);
  }
});

test('a grid can be added, walked, pasted into, edited as text, removed and undone', async ({ page }) => {
  await open(page, { n: 3, generators: 't13(2)', modulus: '2' });
  await expectMath(analysis(page), 'index $168$');
  await button(page, 'Add matrix').click();
  for (const key of ['ArrowDown', 'ArrowUp', 'ArrowRight', '1']) await page.keyboard.press(key);
  await expect(field(page, 'a, row 1, column 2')).toHaveValue('1');
  await expectMath(analysis(page), 'index $84$');

  await paste(field(page, 'a, row 1, column 1'), '0\t1\t0\n0\t0\t1\n1\t0\t0');
  await expectMath(analysis(page), 'index $56$');
  await button(page, 'Edit a as text').click();
  await expect(line(page, 3)).toHaveValue('a = [0, 1, 0; 0, 0, 1; 1, 0, 0]');
  await button(page, 'Edit a as a grid').click();
  await button(page, 'Remove a').click();
  await expectMath(analysis(page), 'index $168$');
  await expect(page.locator('main :focus')).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expectMath(analysis(page), 'index $56$');
  await button(page, 'Redo').click();
  await expectMath(analysis(page), 'index $168$');
});

test('each kind of group can be added and changed without the language', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Clear the page').click();
  await button(page, 'Add named group').click();
  await page.getByLabel('Family of H').selectOption('Gamma1');
  for (let i = 0; i < 2; i++) await button(page, 'Increase the level of H').click();
  await expectMath(analysis(page), '$H$ has index $24$ and level $6$');
  for (const [kind, index] of [
    ['pattern', 6],
    ['conditions', 24],
    ['permutations', 3],
  ]) {
    await button(page, `Add ${kind}`).click();
    await expectMath(analysis(page), `has index $${index}$`);
  }
  await expectAccessible(page);

  await page.getByLabel('Family of H').selectOption('Gamma0');
  await button(page, 'Decrease the level of H').click();
  await page.getByLabel('Size of H').selectOption('3');
  await page.getByRole('radio', { name: 'Show H' }).check();
  await expectMath(analysis(page), '$H$ has index $31$ and level $5$');
  await button(page, 'Spell out H as generators').click();
  await expect(field(page, 'a, row 3, column 3')).toBeVisible();
  await expectMath(analysis(page), '$H$ has index $31$ and level $5$');
});

test('pages are added, turned and removed, and a note sets its mathematics', async ({ page }) => {
  await open(page, { group: 'Gamma0(4)' });
  await button(page, 'Add a page').click();
  await field(page, 'New line').fill('Gamma0(5)');
  await page.getByText('Notes and settings').click();
  await field(page, 'Note').fill('Is $\\Gamma_0(5)$ normal? It costs \\$5.');
  await expectMath(page.locator('.page-note'), 'Is $\\Gamma_0(5)$ normal? It costs $5.');
  await expect(page.locator('.page-note .katex')).toHaveCount(1);
  await button(page, 'Previous page').click();
  await expectMath(analysis(page), 'level $4$');
  await button(page, 'Remove page').click();
  await expectMath(analysis(page), 'level $5$');
});

test('the group, its answer and its picture are in sight together', async ({ page }) => {
  for (const recipe of [beta(1, 5), { group: 'Gamma0(11)' }, { group: 'Gamma(7)', picture: 'disc' }]) {
    await open(page, recipe);
    for (const part of [
      '[data-shown="true"]',
      '.analysis .lead',
      '.pictures [data-state="current"] .figure-body > svg',
    ]) {
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    }
  }
  await visit(page, sheetOf({}));
  await field(page, 'New line').fill('Gamma(2) in SL(16,Z)');
  await expectMath(page.locator('.line-facts'), 'SL}(16');
  await button(page, 'Add matrix').click();
  await expect(field(page, 'a, row 1, column 16')).toBeInViewport({ ratio: 0.99 });

  await page.setViewportSize({ width: 390, height: 500 });
  await open(page, beta(1, 5));
  const cell = field(page, 'z, row 3, column 3');
  await cell.click();
  const { width, height } = await cell.boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(40);
  await expectMath(page.locator('.glance'), 'index $31$, level $5$');
  await expect(page.locator('.glance')).toBeInViewport({ ratio: 0.99 });
});

test('an example takes its parameters, and a term opens its definition', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Examples').click();
  await expectAccessible(page);
  await page.getByLabel('m of Gamma(m)').fill('4');
  await page.keyboard.press('Enter');
  await expect(analysis(page).locator('data').first()).toHaveAttribute('value', '43008');
  await expect(button(page, 'Examples')).toBeFocused();
  await button(analysis(page), 'level').click();
  await expectMath(page.locator('.definition'), 'is the least $r$');
});

test('a group with fractions is not said to lie in SL(n,Z)', async ({ page }) => {
  await open(page, { generators: '[0,0,2; 1/2,0,0; 0,1,0], [1,2,0; 0,1,0; 0,0,1]' });
  await expectMath(analysis(page), 'In a basis that clears its fractions, it is the whole of');
  await expectMath(page.locator('.line-facts'), '\\mathrm{SL}(3,\\mathbb Q)');
});

test('a long job shows its stage, can be cancelled, and does not hold up the next', async ({ page }) => {
  await open(page, { n: 3, modulus: '(2^127 - 1) * (2^107 - 1)' });
  const status = page.locator('.analysis .job-status');
  await expect(status).toContainText('…');
  await button(status, 'Cancel').click();
  await expect(status).toContainText('Cancelled');
  await button(status, 'Run again').click();
  await button(status, 'Cancel').click();
  await chooseExample(page, 'beta -1');
  await expectMath(analysis(page), '$H$ has index $133$ and level $11$.');
});

test('a second worker turns probable into proved', async ({ page }) => {
  await page.addInitScript(() => {
    const seen = new Set<string | null | undefined>();
    Object.assign(window, { seen });
    const note = () => seen.add(document.querySelector('.analysis .certainty')?.textContent);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await open(page, { n: 3, modulus: '2^89 - 1' });
  await expect(analysis(page).locator('.certainty').first()).toHaveText('proved');
  expect(await page.evaluate('[...seen]')).toContain('probable, proving…');
});

test('membership takes matrices and words, and explains both answers', async ({ page }) => {
  await open(page, { ...beta(1, 5), question: 'member', matrix: 'x*y^-1*t12(5)' });
  await expectMath(questionAnswer(page), 'Yes, $g$ is in $H$.');
  await expect(questionAnswer(page).locator('.word')).toBeVisible();
  await field(page, 'Matrix g').fill('[2,0,0; 0,1,0; 0,0,1]');
  await expectMath(questionAnswer(page), 'No, $g$ is not in $H$.');
  await questionAnswer(page).getByText('Why').click();
  await expectMath(questionAnswer(page), 'The determinant of $g$ is not 1');
});

test('every kind of group line has its answers, and its closure can become a line', async ({ page }) => {
  const kinds = [
    ['c = 0 mod 4, b = 0 mod 3', 'index $24$'],
    ['[*,*,*; 0,*,*; 0,0,*] mod 2', 'index $21$'],
    ['[3,0; 0,3] mod 8', 'index $192$'],
    ['diag(-1,1), T^2, S', 'index $3$'],
  ];
  for (const [text, index] of kinds) {
    const inputs = { matrix: 'I', u: text.includes('0,0,*') ? '1, 0, 0' : '1, 0' };
    for (const question of ['member', 'stabilizer', 'normal']) {
      await visit(page, sheetOf({ lines: [text], question, inputs }));
      await expectMath(analysis(page), index);
      await expect(page.locator(`[data-question="${question}"] [data-state="current"]`).first()).toBeVisible();
      await expect(page.locator('.problem, .katex-error')).toHaveCount(0);
    }
  }
  await visit(page, sheetOf({ lines: ['(s = (1,3)(2,5)(4,6), t = (1,2,4,3)(5,6,7)) ∩ Gamma0(11)'] }));
  await button(page, 'Go on with the closure').click();
  await expectMath(analysis(page), '$K$ has index $12$ and level $11$');
});
