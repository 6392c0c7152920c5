import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import buildAndHost from '../support/build-and-host.ts';
import { PORT, SUB_PATH } from '../support/site.ts';
import { type Driver, onPath, until } from './driver.ts';
import { startFirefox } from './firefox.ts';
import { startWebKit } from './webkit.ts';

const HOME = `http://127.0.0.1:${PORT}${SUB_PATH}`;
const SCREENSHOTS = process.env.SMOKE_SCREENSHOTS ?? 'test-results/smoke';
const ANALYSIS = '.analysis .answer[data-state="current"]';
const ANSWER = '.question-body .answer[data-state="current"]';

function needed(debianPackages: string, ...commands: string[]): string {
  const path = onPath(...commands);
  if (!path) throw new Error(`${commands[0]} is not on PATH. On Debian: apt-get install ${debianPackages}`);
  return path;
}

const BROWSERS: Record<string, () => Promise<Driver>> = {
  firefox: () => startFirefox(needed('firefox-esr', 'firefox', 'firefox-esr')),
  webkit: () => startWebKit(needed('webkit2gtk-driver', 'WebKitWebDriver'), needed('xvfb xauth', 'xvfb-run')),
};

// The functions up to the tests run in the page.

function textOf(selector: string): string {
  const copy = document.querySelector(selector)?.cloneNode(true) as Element | undefined;
  for (const twin of copy?.querySelectorAll('.katex-mathml') ?? []) twin.remove();
  return (copy?.textContent ?? '').replace(/\s+/g, ' ');
}

/**
 * Changes the words before each formula of a sentence, and lists the glyphs that are then not drawn where they were laid
 * out. WebKit errs so in an item of a grid or a flex box. A hit test goes by what is drawn.
 */
async function misplacedGlyphs(selector: string): Promise<string[]> {
  const misplaced: string[] = [];
  const drawn = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 30)));
  function isInPlace(glyph: Element): boolean {
    const { x, y, width, height } = glyph.getBoundingClientRect();
    return Boolean(document.elementFromPoint(x + width / 2, y + height / 2)?.closest('.katex-base'));
  }
  const grid = document.createElement('div');
  grid.style.cssText = 'display: grid; width: 460px';
  grid.append(document.querySelector(selector)?.cloneNode(true) as Element);
  document.body.prepend(grid);
  await drawn();
  for (const formula of grid.querySelectorAll('.katex')) {
    const words = new Text('very probably ');
    for (const change of [() => formula.parentElement?.before(words), () => words.remove()]) {
      change();
      await drawn();
      const lost = [...formula.querySelectorAll('.mord')].filter((glyph) => !isInPlace(glyph));
      misplaced.push(...lost.map((glyph) => String(glyph.textContent)));
    }
  }
  grid.remove();
  return misplaced;
}

/** Opens a sheet whose link would have over a million characters. */
function dropLargeFile(): void {
  const filler = Array.from({ length: 160_000 }, () => Math.random().toString(36).slice(2, 12)).join('');
  const sheet = { format: 'congruence-lab', version: 2, pages: [{ lines: ['Gamma0(23)'], kept: { filler } }] };
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([JSON.stringify(sheet)], 'large.json'));
  dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
}

let stopHosting: () => void;
test.beforeAll(async () => {
  stopHosting = await buildAndHost();
  mkdirSync(SCREENSHOTS, { recursive: true });
});
test.afterAll(() => stopHosting());

for (const [name, start] of Object.entries(BROWSERS)) {
  test(`${name}: a first visit, a question and a reload`, async () => {
    const browser = await start();
    const inPage = <Value>(run: (...values: never[]) => Value, ...values: unknown[]): Promise<Value> =>
      browser.evaluate(`(${run})(...${JSON.stringify(values)})`);
    const shows = (selector: string, text: string): Promise<void> =>
      until(`"${text}" in ${selector}`, async () => (await inPage(textOf, selector)).includes(text));
    const addressHas = (text: string): Promise<void> =>
      until(`"${text}" in the address`, async () => (await browser.evaluate<string>('location.hash')).includes(text));
    async function look(scene: string): Promise<void> {
      writeFileSync(join(SCREENSHOTS, `${name}-${scene}.png`), await browser.screenshot());
    }

    try {
      await browser.visit(HOME);
      await shows(ANALYSIS, 'index 31 and level 5');
      await shows('.without-modulus', '⟩ has H as its closure');
      await look('1-first-visit');
      expect.soft(await inPage(misplacedGlyphs, '.without-modulus')).toEqual([]);

      await browser.click('.line:last-child textarea');
      await browser.type('K = <[1,2; 0,1], [1,0; 2,1]>');
      await shows(ANALYSIS, 'K has index 12');
      await shows('.answers', 'Download SVG');
      await look('2-typed');

      await browser.click('[aria-label="Is g in K?"]');
      await browser.click('.question-body textarea');
      await browser.type('[5,2; 2,1]');
      await shows(ANSWER, 'Yes, g is in K');
      await addressHas('2,1]&check');
      await look('3-question');

      await browser.reload();
      await shows(ANALYSIS, 'K has index 12');
      await shows(ANSWER, 'Yes, g is in K');
      await look('4-reloaded');

      await inPage(dropLargeFile);
      await addressHas('stored=');
      await browser.reload();
      await shows(ANALYSIS, 'index 24 and level 23');
      await shows('.answers', 'Download SVG');
      await look('5-large-sheet');
    } catch (error) {
      await look('failure');
      throw error;
    } finally {
      await browser.close();
    }
  });
}
