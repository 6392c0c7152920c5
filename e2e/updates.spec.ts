import { appendFileSync, cpSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, chooseExample, line } from './support/actions.ts';
import { host } from './support/host.ts';
import { analysis, expect, expectMath, test } from './support/lab.ts';
import { writeNextRelease } from './support/next-release.ts';
import { BUILD_FOLDER, SUB_PATH } from './support/site.ts';

test.use({ serviceWorkers: 'allow' });

const releaseOf = (page: Page) => page.locator('meta[name="release"]').getAttribute('content');
const storedReleases = (page: Page) => page.evaluate(async () => (await caches.keys()).length);
const updateNow = (page: Page) => Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);

test('tabs update one by one across a redeploy, and work offline', async ({ page, context }, testInfo) => {
  let site = await host(BUILD_FOLDER, 0);
  const address = `http://127.0.0.1:${site.port}${SUB_PATH}`;
  const other = await context.newPage();
  try {
    await page.goto(`${address}#modulus=2&version=1`);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    const firstRelease = await releaseOf(page);

    // A link from a newer release shows no group.
    await other.goto(`${address}#line=Gamma0(7)&version=99`);
    await expect(other.getByRole('alert')).toContainText('newer release');
    await expect(line(other, 1)).toHaveValue('');
    site.close();
    await button(other, 'Update now').click();
    await expect(other.getByRole('alert')).toContainText('could not be fetched');

    // A service worker that waits, but holds the same release, is no news to either tab.
    cpSync(BUILD_FOLDER, testInfo.outputPath('same'), { recursive: true });
    appendFileSync(testInfo.outputPath('same/sw.js'), ';');
    site = await host(testInfo.outputPath('same'), site.port);
    await button(other, 'Update now').click();
    await expect(other.getByRole('alert')).toContainText('no newer release');
    await expect(page.getByRole('alert')).toHaveCount(0);

    site.close();
    writeNextRelease(BUILD_FOLDER, testInfo.outputPath('release'));
    site = await host(testInfo.outputPath('release'), site.port);
    await updateNow(other);
    expect([await releaseOf(other), other.url()]).toEqual(['second-release', `${address}#line=Gamma0(7)&version=99`]);

    // The tab of the first visit stays as it is, and still gets views that the site no longer has.
    await expect(page.getByRole('alert')).toContainText('A new release');
    await chooseExample(page, 'Gamma0(m)');
    await expectMath(analysis(page), 'index $12$');
    expect([await releaseOf(page), await storedReleases(page)]).toEqual([firstRelease, 2]);
    await other.close();
    await button(page, 'Increase the level of H').click();
    await updateNow(page);
    await expectMath(analysis(page), 'index $24$');
    expect(await releaseOf(page)).toBe('second-release');
    await expect.poll(() => storedReleases(page)).toBe(1);
    await expect(page.getByRole('alert')).toHaveCount(0);
  } finally {
    site.close();
  }
  await page.goto(`${address}?authuser=0#line=Gamma0(13)&version=2`);
  await expectMath(analysis(page), 'index $14$');
});
