import { randomBytes } from 'node:crypto';
import { encodePermalink } from '../app/document/permalink.ts';
import { writeSavedFile } from '../app/document/saved-file.ts';
import { sheetOf } from '../app/document/sheet.ts';
import { beta } from '../app/examples/groups.ts';
import { pageOf } from '../app/examples/recipe.ts';
import { button, chooseExample, downloaded, field, line } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, open, readMath, test, visit } from './support/lab.ts';

/** Links that were handed out. Never change one: add new ones. */
const FROZEN = [
  [
    'g=x:0,-1,1;0,-1,2;-1,0,1&g=y:-1,0,0;-1,1,-1;1,0,-1&g=z:0,0,1;1,0,1;0,1,0&modulus=5&version=1',
    'index $31$ and level $5$',
  ],
  [
    'entry=text&text=t12(1),+t23(1),+t32(1)&modulus=3&question=orbit&u=0,1,0&v=1,0,0&seed=7&version=1',
    'lie in different orbits',
  ],
  ['n=4&modulus=2&question=member&matrix=t12(2)&title=Sheet+4&version=1', 'Yes, $g$ is in $H$'],
  ['entry=text&text=[2,0,0;0,1,0;0,0,1]&modulus=5&ambient=GL&version=1', 'Its order is $4$'],
  ['entry=family&level=11&version=1', 'index $12$'],
  ['entry=family&family=Gamma^1&level=5&view=embed&version=1', 'index $24$'],
  ['entry=permutations&s=(1+2)&t=(2+3)&version=1', 'index $3$'],
  ['z=eJzLzU8pzSkttjVSy8svSbV11M7Jz0vXBrH1tEc5o5wRzAEAMz4JyQ&version=1', 'index $168$'],
  ['line=N~=~11&line=H~=~Gamma0%28N+1%29&version=2', 'index $24$ and level $12$'],
];

test('frozen permalinks open with the same answers', async ({ page }) => {
  for (const [fragment, answer] of FROZEN) {
    await page.goto(`./#${fragment}`);
    await expectMath(page.locator('.answers:not(:has([data-state="stale"]))'), answer);
  }
});

test('a link opens after mail has added to it, wrapped it and escaped it again', async ({ page }) => {
  const link = await encodePermalink(sheetOf({ lines: ['Gamma0(6 + 1)'], note: 'Why (not)?' }));
  const mailed = encodeURI(link).replaceAll('&', '&amp;').replace(/.{30}/g, '$&\r\n');
  await page.goto(`./?utm_source=mail#${mailed}&utm_medium=web).`);
  await expectMath(analysis(page), 'index $8$ and level $7$');
  await expect(page.locator('.page-note')).toHaveText('Why (not)?');
});

test('the address holds the document, and opens the same in a fresh context', async ({ page, browser }) => {
  await open(page, beta(-1, 11));
  await button(page, 'What fixes u?').click();
  await field(page, 'Vector u').fill('2, 3, 5');
  await expect(page).toHaveURL(/question=stabilizer&inputs.u=2,~3,~5&check=\w+&version=2$/);
  await expect(page.locator('.answer[data-state="current"] > * > .certainty[data-certainty="proved"]')).toHaveCount(2);
  const answers = await readMath(page.locator('.questions'));

  const fresh = await browser.newPage();
  await fresh.goto(page.url());
  await expectMath(analysis(fresh), '$H$ has index $133$ and level $11$.');
  await expectMath(fresh.locator('.questions'), answers);
  await fresh.close();
});

test('Back returns to the original after any number of edits', async ({ page }) => {
  await open(page, { n: 3, modulus: '2' });
  for (const modulus of ['3', '4', '5']) {
    await line(page, 2).fill(`m = ${modulus}`);
    await expect(page).toHaveURL(new RegExp(`m~=~${modulus}`));
  }
  await page.goBack();
  await expectMath(analysis(page), 'index $168$');
  await page.goForward();
  await expect(line(page, 2)).toHaveValue('m = 5');
});

test('Back stops at each example, as it was opened', async ({ page }) => {
  await page.goto('./');
  await chooseExample(page, 'beta -1');
  await expectMath(analysis(page), 'index $133$');
  await chooseExample(page, 'Gamma0(m)');
  await expect(page).toHaveURL(/Gamma0%2811/);
  await button(page, 'Increase the level of H').click();
  await expect(page).toHaveURL(/Gamma0%2812/);
  for (const index of [12, 133, 31]) {
    await page.goBack();
    await expectMath(analysis(page), `index $${index}$`);
  }
});

test('a write of the address that is under way gives way to a link', async ({ page }) => {
  await open(page, { group: 'Gamma0(4)' });
  await expectMath(analysis(page), 'level $4$');
  // Only a long sheet is packed. The link arrives while that is being done.
  await page.evaluate(() => {
    const { stream } = Blob.prototype;
    Blob.prototype.stream = function () {
      Blob.prototype.stream = stream;
      location.hash = 'entry=family&level=7&version=1';
      return stream.call(this);
    };
  });
  await line(page, 1).fill(`Gamma0(5)${' '.repeat(700)}`);
  await expectMath(analysis(page), 'level $7$');
  await expect(page).toHaveURL(/level=7&version=1$/);
});

test('a sheet that is too large for a link outlasts a reload beside another, and travels as a file', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  const tabs = [
    [page, 4],
    [other, 5],
  ] as const;
  for (const [tab, level] of tabs) {
    // Its escapes take the file past 2 MB.
    const kept = { filler: randomBytes(400_000).toString('hex') + '\n'.repeat(900_000) };
    const buffer = Buffer.from(writeSavedFile(sheetOf({ lines: [`Gamma0(${level})`], kept })));
    await tab.goto('./');
    await tab.locator('input[type="file"]').setInputFiles({ name: 'large.json', mimeType: '', buffer });
    await expect(tab.getByRole('alert')).toContainText('To share it, Save it as a file');
  }
  for (const [tab, level] of tabs) {
    await tab.reload();
    await expectMath(analysis(tab), `level $${level}$`);
  }
  await other.goto(page.url());
  await expect(other.getByRole('alert')).toContainText('ask for it as a file');
  await other.goBack();
  await expectMath(analysis(other), 'level $5$');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
});

test('a damaged, newer or oversized link gets a plain message, and the page still works', async ({ page }) => {
  const links = [
    ['g=x:0,-1,1;0,-1,2;-1,0,1&modulus=19', 'damaged, or was cut short'],
    ['modulus=5&version=3', 'newer release'],
    ['z=eJzLzU8p&version=1', 'damaged'],
    ['n=17&version=1', 'limit of n = 16'],
  ];
  await open(page, { group: 'Gamma0(4)' });
  await expectMath(analysis(page), 'level $4$');
  for (const [fragment, message] of links) {
    await page.goto(`./#${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await expect(line(page, 1)).toHaveValue('');
  await expect(analysis(page)).toHaveCount(0);
  await expectAccessible(page);
  await button(page, 'Undo').click();
  await expectMath(analysis(page), 'level $4$');

  const texts = [
    [`${'['.repeat(100)}1${']'.repeat(100)}`, /64/],
    ['t12(1)\n'.repeat(10_001), /10.?000/],
    [`[1,${'9'.repeat(10_001)};0,1]`, /10.?000/],
  ] as const;
  for (const [text, limit] of texts) {
    await visit(page, sheetOf({ lines: [text] }));
    await expect(page.locator('.mistake .problem')).toContainText(limit);
  }
});

test('markup in a title or a note stays text, and its TeX is not trusted', async ({ page }) => {
  const hostile = '<img src=x onerror=alert(1)> $\\href{https://example.org}{x}$ $\\def\\a{\\a\\a}\\a$';
  await visit(page, { ...sheetOf({ lines: ['Gamma0(4)'], note: hostile }), title: hostile });
  await expectMath(analysis(page), 'index $6$');
  for (const part of ['.sheet-title', '.page-note']) await expect(page.locator(part)).toContainText('<img src=x');
  await expect(page.locator('main img, main a')).toHaveCount(0);
});

test('a teacher shares a link with a title and hidden answers', async ({ page }) => {
  await open(page, beta(1, 5));
  await button(page, 'Share').click();
  await field(page, 'Title').fill('Sheet 4');
  await page.getByRole('radio', { name: 'Answers hidden until revealed' }).check();
  await expect(field(page, 'Link')).toHaveValue(/title=Sheet~4&.*hidden=true/);
  const link = await field(page, 'Link').inputValue();
  await page.getByText('Embed it in a course page').click();
  await expect(field(page, 'Code')).toHaveValue(/view=embed.*hidden=true/);
  await expectAccessible(page);

  await field(page, 'Note').fill(Array.from({ length: 900 }, (_, i) => (i * 7919 ** 2).toString(36)).join(' '));
  await expect(page.getByText('Send the file as well')).toBeVisible();
  await page.keyboard.press('Escape');

  await page.goto(link);
  await expect(page).toHaveTitle('Sheet 4 · Congruence Lab');
  await expect(button(page, 'Reveal the index and the level')).toBeVisible();
  await expect(page.locator('main')).not.toContainText('31');
  await expectAccessible(page);
  await button(page, 'Reveal the index and the level').click();
  await expectMath(analysis(page), 'index $31$');
  await expect(page.locator('.analysis .veil:focus')).toHaveCount(1);
  await button(page, 'Present').click();
  await expect(line(page, 1)).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(line(page, 1)).toBeVisible();
});

test('the embedded view and the printed page leave the controls out', async ({ page }) => {
  await visit(page, { ...sheetOf(pageOf(beta(1, 5))), view: 'embed' });
  await expectMath(analysis(page), 'index $31$');
  await expect(page.getByRole('banner')).toHaveCount(0);
  await expectAccessible(page);
  await page.goto(String(await page.getByRole('link', { name: 'Open in Congruence Lab' }).getAttribute('href')));
  await expect(button(page, 'Share')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(analysis(page)).toBeVisible();
  await expect(page.locator('button:visible:not(.term)')).toHaveCount(0);
});

test('a saved document opens again, and a dropped file of matrices is read', async ({ page }) => {
  await visit(page, { ...sheetOf(pageOf(beta(-1, 11))), title: 'Week 3' });
  const saved = await downloaded(page, button(page, 'Save'));
  expect(saved.name).toBe('Week-3.congruence.json');
  await open(page, { n: 3, modulus: '2' });
  await expectMath(analysis(page), 'index $168$');
  await page.locator('input[type="file"]').setInputFiles({ ...saved, mimeType: 'application/json' });
  await expectMath(analysis(page), 'index $133$');

  const bytes = [...Buffer.from('\uFEFF1;2\r\n0;1\r\n\r\n1;0\r\n2;1\r\n', 'utf16le')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'sanov.csv'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expectMath(analysis(page), 'index $12$');

  await page
    .locator('input[type="file"]')
    .setInputFiles({ name: 'cut.json', mimeType: '', buffer: saved.buffer.subarray(0, 80) });
  await expect(page.getByRole('alert')).toContainText('The file cut.json cannot be opened. It is damaged');
});
