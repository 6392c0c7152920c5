import { fromMatrices, modularFamily } from '../app/examples/groups.ts';
import { button, downloaded, line } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, open, questionAnswer, test, unfold } from './support/lab.ts';

// biome-ignore format: matrices on one line.
const NOT_CONGRUENCE = fromMatrices([[[0, -1], [1, 0]], [[-1, 0], [3, -1]], [[-5, 4], [6, -5]]]);

const picture = (page) => page.locator('.domain-picture');

const saved = async (page, name) => String((await downloaded(page, button(page, name))).buffer);

test('a named group shows its invariants and lists, and follows the level as it is typed', async ({ page }) => {
  await open(page, modularFamily('Gamma_1', 4));
  await expectMath(analysis(page), 'does not contain $-1$, so its index in $\\mathrm{PSL}(2,\\mathbb Z)$ is only $6$');
  await expectMath(page.locator('.modular-lists'), '$H$ is a free group on $2$ generators');
  await page.getByRole('radio', { name: 'Cusps' }).check();
  await expect(page.getByRole('cell', { name: 'irregular' })).toHaveCount(1);
  await unfold(page.locator('.analysis'));
  await expectAccessible(page);

  await line(page, 1).fill('Gamma1(13)');
  await expectMath(analysis(page), 'Genus$2$');
  await page.getByRole('radio', { name: 'Coset representatives' }).check();
  await page.getByRole('button', { name: 'Next cosets' }).click();
  await expect(page.getByText('cosets 13–24 of 168')).toBeVisible();
});

test('a group that is not congruence shows why, and one of infinite index still answers', async ({ page }) => {
  await open(page, NOT_CONGRUENCE);
  await expectMath(analysis(page), 'It is not a congruence subgroup, which for $n\\ge3$ could not happen');
  await unfold(page.locator('.analysis'));
  await expectMath(analysis(page), '\\equiv 1\\pmod{15}$is not in $H$');

  await open(page, { generators: '[1,3;0,1], [1,0;3,1]', question: 'member', matrix: '[-17,3;-6,1]' });
  await expectMath(analysis(page), '$H$ has infinite index.');
  await expectMath(questionAnswer(page), 'g={a}\\allowbreak {b}^{-2}');
  await expect(picture(page)).toHaveCount(0);
});

test('permutations give a coset graph, and the closure can become a line', async ({ page }) => {
  await open(page, { group: 's = (1 3)(2 5)(4 6), t = (1 2 4 3)(5 6 7)', picture: 'cosets' });
  await expectMath(analysis(page), '$H$ has index $7$.');
  await expect(page.getByLabel('The coset graph, on 7 cosets')).toBeVisible();

  await open(page, { generators: '[1,1;0,1], [5,-1;36,-7], [5,-4;24,-19], [7,-5;24,-17], [5,-3;12,-7]' });
  await page.getByRole('button', { name: 'Go on with the closure' }).click();
  await expectMath(analysis(page), '$K$ has index $24$ and level $12$.It is the congruence subgroup $\\Gamma_0(12)$');
});

test('the domain zooms, pans, names its tiles and carries a point', async ({ page }) => {
  await open(page, modularFamily('Gamma_0', 11));
  await expect(picture(page)).toHaveAccessibleName(/12 tiles and 2 cusps: infinity of width 1, 0 of width 11/);
  await picture(page).scrollIntoViewIfNeeded();
  const box = await picture(page).boundingBox();
  const at = (x, y) => [box.x + x * box.width, box.y + y * box.height];
  const cuspX = async () => Number(await picture(page).locator('.cusp-label circle').getAttribute('cx'));
  const centre = await cuspX();

  await page.mouse.click(...at(0.5, 0.5));
  await expectMath(page.locator('.domain'), 'Tile 2 touches the cusp $0$');
  await expectMath(page.locator('.domain'), '={S}$');

  await page.mouse.down();
  await page.mouse.move(...at(0.6, 0.5), { steps: 3 });
  await page.mouse.up();
  await expect.poll(cuspX).toBeGreaterThan(centre + 30);
  const panned = await cuspX();
  await page.keyboard.press('+');
  await expect.poll(cuspX).toBeGreaterThan(panned + 20);
  await page.keyboard.press('0');
  await expect.poll(cuspX).toBe(centre);

  await page.getByRole('button', { name: 'Carry a point in' }).click();
  await page.getByRole('button', { name: /The point z/ }).hover();
  const moved = await picture(page).boundingBox();
  await page.mouse.down();
  await page.mouse.move(moved.x + 0.25 * moved.width, moved.y + 0.15 * moved.height, { steps: 5 });
  await page.mouse.up();
  await expectMath(page.locator('.domain'), 'into tile 1:$hz=\\begin{pmatrix*}[r]1&1\\\\0&1');
  await expectAccessible(page);
});

test('the disc is kept in the link, and is saved as SVG and as TikZ', async ({ page }) => {
  await open(page, modularFamily('Gamma', 4));
  await page.getByRole('radio', { name: 'Disc' }).check();
  await expect(page).toHaveURL(/disc/);
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/in the disc, with 24 tiles and 6 cusps/);
  expect((await saved(page, 'Download TikZ')).match(/\\draw\[tile\]/g)).toHaveLength(24);
  const svg = await saved(page, 'Download SVG');
  expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg".*∞/s);
  expect(svg).not.toMatch(/var\(|NaN/);
});
