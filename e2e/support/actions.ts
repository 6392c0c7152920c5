import type { Locator, Page } from '@playwright/test';

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export function field(page: Page, label: string): Locator {
  return page.getByRole('textbox', { name: label, exact: true });
}

/** Found by selector: a search by role is slow on a page full of formulas. */
export function exampleButton(page: Page, label: string): Locator {
  return page.locator(`dialog button:has(> :text-is("${label}")), dialog button:text-is("${label}")`);
}

export async function chooseExample(page: Page, label: string): Promise<void> {
  await page.locator('.masthead nav button', { hasText: 'Examples' }).click();
  await exampleButton(page, label).click();
}

/** Presses a button, and returns the file that the page offers. */
export async function downloaded(page: Page, trigger: Locator): Promise<{ name: string; buffer: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  const stream = await download.createReadStream();
  return { name: download.suggestedFilename(), buffer: Buffer.concat(await stream.toArray()) };
}

/** The text field of a line, counted from 1. */
export function line(page: Page, number: number): Locator {
  return page.locator(`[data-line="${number}"] textarea`);
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
