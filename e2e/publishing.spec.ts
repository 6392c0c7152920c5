import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { encodePermalink } from '../app/document/permalink.ts';
import { sheetOf } from '../app/document/sheet.ts';
import { button, downloaded, field, line } from './support/actions.ts';
import { analysis, expect, expectAccessible, expectMath, test, visit } from './support/lab.ts';
import { BUILD_FOLDER } from './support/site.ts';

const NOTE = '</script><script>document.title = 1</script><!-- <script> <img src=x> Γ';

/** A public host that exists only inside this page's browser. Like most, it lets no other origin read its files. */
async function mockPublicHost(page: Page): Promise<string> {
  await page.route('**/*', (route) => {
    const path = new URL(route.request().url()).pathname.replace(/\/$/, '/index.html');
    return route.fulfill({ path: BUILD_FOLDER + path, headers: { 'Access-Control-Allow-Origin': 'https://lab.test' } });
  });
  return 'https://lab.test/';
}

test('a sheet goes to a class as one file, which works from a disk and can be handed on', async ({
  page,
  browser,
}, testInfo) => {
  async function saveWebPage(from: Page): Promise<string> {
    await expect(from.getByText('Nobody else can open this link')).toBeVisible();
    const { name, buffer } = await downloaded(from, button(from, 'Save as a web page'));
    writeFileSync(testInfo.outputPath(name), buffer);
    return testInfo.outputPath(name);
  }

  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await visit(page, { ...sheetOf({ lines: ['Gamma0(11)'], note: NOTE }), title: 'Week 3' });
  await button(page, 'Share').click();
  await expect(field(page, 'Link')).toHaveValue(/Gamma0/);
  await expectAccessible(page);
  expect(fetched.filter((url) => url.includes('standalone.html'))).toEqual([]);
  const first = await saveWebPage(page);

  const student = await browser.newPage({ offline: true });
  const faults: string[] = [];
  student.on('pageerror', (error) => faults.push(String(error)));
  student.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  student.on('request', (request) => /^(blob|data):|\.html$/.test(request.url()) || faults.push(request.url()));
  await student.goto(pathToFileURL(first).href);
  await expectMath(analysis(student), 'index $12$');
  await expect(student.locator('.page-note')).toHaveText(NOTE);
  await expect(student).toHaveTitle('Week 3 · Congruence Lab');
  expect(await student.evaluate(async () => (await document.fonts.load('1em KaTeX_AMS', 'Z')).length)).toBe(1);

  await line(student, 1).fill('Gamma0(13)');
  await expect(student).toHaveURL(/Gamma0%2813/);
  await student.reload();
  await expectMath(analysis(student), 'index $14$');
  expect(String((await downloaded(student, button(student, 'Save'))).buffer)).toContain('Gamma0(13)');
  await button(student, 'Share').click();
  await field(student, 'Title').fill('Reply');
  await student.getByRole('radio', { name: 'Answers hidden until revealed' }).check();
  const second = await saveWebPage(student);
  const withoutSheet = (file: string) => readFileSync(file, 'utf8').replace(/\{"format":.*\n/, '');
  expect(withoutSheet(second).replaceAll('data-app=""', 'data-app') === withoutSheet(first)).toBe(true);
  await student.goto(pathToFileURL(second).href);
  await student.locator('.analysis .reveal').first().click();
  await expectMath(analysis(student), 'index $14$');
  expect(faults).toEqual([]);

  // The timer leaves the debugger's call, within which `eval` is always allowed.
  const tryEval = () => new Promise((resolve) => setTimeout(resolve)).then(() => new Function('')).catch(String);
  for (const scope of [student, student.workers()[0]]) expect(await scope.evaluate(tryEval)).toContain('EvalError');
  await student.evaluate((url) => fetch(url).catch(String), page.url());
  await expect.poll(() => faults.join()).toContain(`default-src 'none'`);
  await student.close();

  await page.keyboard.press('Escape');
  await page.locator('input[type="file"]').setInputFiles(second);
  await expect(line(page, 1)).toHaveValue('Gamma0(13)');
});

test('on a public host Share gives no warning, and a frame with only allow-scripts works', async ({ browser }) => {
  const page = await browser.newPage({ offline: true, serviceWorkers: 'block' });
  const site = await mockPublicHost(page);
  const link = `${site}#${await encodePermalink(sheetOf({ lines: ['Gamma0(11)'] }))}`;
  await page.goto(link);
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await expect(page.getByText('Nobody else')).toHaveCount(0);
  await page.route('**/standalone.html', (route) => route.fulfill({ status: 404, body: 'Not found' }), { times: 1 });
  await button(page, 'Save as a web page').click();
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  expect((await downloaded(page, button(page, 'Save as a web page'))).name).toBe('sheet.html');

  // WebKit needs this order.
  await expect(page.locator('script[src$="without-origin.js"] + script + meta[http-equiv]')).toHaveCount(1);
  await page.goto('about:blank');
  await page.setContent(`<iframe sandbox="allow-scripts" width="1200" height="700" src="${link}"></iframe>`);
  const frame = page.frameLocator('iframe');
  await frame.locator('[data-line="1"] textarea').fill('Gamma0(11) ∩ Gamma0(2)');
  await expectMath(frame.locator('.analysis'), 'index $36$');
  await page.close();
});

test('where the host forbids even that, the frame says what to do', async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await page.goto(`${baseURL}licenses.txt`);
  await page.setContent(`<iframe sandbox="allow-scripts" src="${baseURL}"></iframe>`);
  await expect(page.frameLocator('iframe').getByText(/blocked here.*in a tab of its own/s)).toBeVisible();
  await page.close();
});

test('a host that bans all inline scripts costs the first worker only its head start', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const headers = { 'Content-Security-Policy': "script-src 'self'" };
  await page.route(`${baseURL}`, (route) => route.fulfill({ path: `${BUILD_FOLDER}/index.html`, headers }));
  await page.goto(`${baseURL}#line=Gamma0(11)&version=2`);
  await expectMath(analysis(page), 'index $12$');
  await page.close();
});

test('a worker that fails to load is not blamed on the group, and can be tried again', async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  // A link of format 1 needs a worker before there is a sheet to show.
  for (const fragment of ['line=Gamma0(11)&version=2', 'entry=text&text=t12(1),t21(11),-I&modulus=11&n=2&version=1']) {
    await page.goto('about:blank');
    await page.route('**/engine.worker-*', (route) => route.abort());
    await page.goto(`${baseURL}#${fragment}`);
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await expect(page.locator('.answers .problem, .certainty')).toHaveCount(0);
    await page.unrouteAll();
    await button(page, 'Try again').click();
    await expectMath(analysis(page), 'level $11$');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await page.close();
});

test('a link whose first jobs need more of the engine waits for it, and is not blamed if it fails to load', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage();
  await page.route('**/normalizer.worker-*', (route) => route.abort());
  // The formula needs mathjs. The normalizer fixes a point and a line through it modulo 4: 28 · 6 flags.
  await page.goto(`${baseURL}#line=m=2*3-2&line=Normalizer(<t12(1),Gamma(m)>)~in~SL(3,Z)&version=2`);
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page.locator('.answers .problem, .certainty')).toHaveCount(0);
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expectMath(analysis(page), 'index $168$');
  await page.close();
});
