import { analysis, expect, expectAccessible, expectMath, open, questionAnswer, test } from './support/lab.ts';

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('a result is copied as text and as LaTeX, and as a script for each system', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, {
    n: 3,
    lines: ['x = t12(1)'],
    generators: 'x',
    modulus: '2',
    question: 'orbit',
    u: '0,1,0',
    v: '1,1,0',
  });
  await analysis(page).getByRole('button', { name: 'Copy text' }).click();
  await expect
    .poll(() => clipboard(page))
    .toContain('x = [[1, 1, 0], [0, 1, 0], [0, 0, 1]]\nH = <x, Gamma(2)>\n# index: 84');
  await questionAnswer(page).getByRole('button', { name: 'Copy LaTeX' }).last().click();
  await expect.poll(() => clipboard(page)).toMatch(/g = \\begin\{pmatrix\}.*same orbit: yes/s);

  await questionAnswer(page).getByRole('button', { name: 'Check this elsewhere' }).last().click();
  await expect(page.getByRole('textbox', { name: 'GAP code' })).toHaveValue(/TransposedMat/);
  await page.getByRole('radio', { name: 'Magma' }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => clipboard(page)).toContain('Transpose(mat)');
  await expectAccessible(page);
});

test('a group given without generators gets some for its script, and a refused clipboard loses nothing', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
  });
  await open(page, { group: 'Gamma0(11)' });
  await expectMath(analysis(page), 'index $12$');
  await analysis(page).getByRole('button', { name: 'Copy text' }).last().click();
  await expect(page.getByRole('textbox', { name: 'Text to copy' })).toHaveValue(/genus: 1/);
  await page.keyboard.press('Escape');
  await analysis(page).getByRole('button', { name: 'Check this elsewhere' }).click();
  await expect(page.getByRole('textbox', { name: 'GAP code' })).toHaveValue(/gens := \[\n {2}\[\[.*m := 11;/s);
});
