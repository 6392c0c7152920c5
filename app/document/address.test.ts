import { randomBytes } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';

/** One tab of a browser. Its `hashchange` comes only when the test says so, as on a busy machine. */
async function openTab({ hash = '', state = null, refuses = () => false, migrate } = {}) {
  const [location, events] = [{ hash }, new EventTarget()];
  function write(nextState, _, nextHash) {
    if (refuses(nextHash)) throw new DOMException('The operation is insecure.', 'SecurityError');
    [history.state, location.hash] = [nextState, nextHash];
  }
  const history = { state, pushState: write, replaceState: write };
  const globals = { location, history, addEventListener: events.addEventListener.bind(events), reportError() {} };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.resetModules();
  const { followAddress, writeAddress } = await import('./address.ts');
  const { currentPage, editPage, timeline, undo } = await import('./store.ts');
  const { sheetOf } = await import('./sheet.ts');
  const { notice } = await import('./notice.ts');
  await followAddress(sheetOf({ lines: ['welcome'] }), migrate);
  return {
    writeAddress,
    undo,
    entry: () => ({ hash: location.hash, state: history.state }),
    line: () => currentPage().lines[0],
    message: () => notice.get()?.message,
    type: (line) => editPage({ lines: [line] }),
    navigate(next) {
      [history.state, location.hash] = [null, next];
      events.dispatchEvent(new Event('popstate'));
    },
    announce() {
      events.dispatchEvent(new Event('hashchange'));
      return new Promise(timeline.subscribe);
    },
  };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.resetModules();
});

const LINK = '#line=theirs&version=2';

test.each(['waits', 'is under way'])('a write that %s gives way to a link', async (moment) => {
  const tab = await openTab();
  tab.type('mine '.repeat(200));
  const writing = moment === 'waits' ? undefined : tab.writeAddress();
  tab.navigate(LINK);
  await (writing ?? tab.writeAddress());
  await tab.announce();
  await tab.writeAddress();
  expect([tab.line(), tab.entry().hash]).toEqual(['theirs', LINK]);
});

test('it also gives way to the link that is already in the address', async () => {
  const tab = await openTab({ hash: LINK });
  tab.type('mine');
  tab.navigate(LINK);
  await tab.writeAddress();
  expect([tab.line(), tab.entry().hash]).toEqual(['theirs', LINK]);
  tab.undo();
  expect(tab.line()).toBe('mine');
});

test.each([
  ['too long for an address', randomBytes(500_000).toString('hex'), undefined],
  ['past the limit', '1'.repeat(2_000_001), undefined],
  ['refused by the browser', 'mine', (hash) => hash.includes('mine')],
])('a sheet that is %s outlasts a reload, in its own tab only', async (_, line, refuses) => {
  const tab = await openTab({ refuses });
  tab.type(line);
  await tab.writeAddress();
  expect(tab.message()).toContain('Save it as a file');
  tab.navigate(tab.entry().hash);
  const { hash, state } = tab.entry();
  expect(hash.length).toBeLessThan(40);
  expect((await openTab({ hash })).message()).toContain('ask for it as a file');

  const reloaded = await openTab({ hash, state });
  expect(reloaded.line() === line).toBe(true);
  reloaded.type('small');
  await reloaded.writeAddress();
  expect([reloaded.entry().state, reloaded.message()]).toEqual([null, undefined]);
});

test('a browser that keeps nothing is reported, and asked again at the next edit', async () => {
  let isFull = true;
  const tab = await openTab({ refuses: () => isFull });
  tab.type('mine');
  await tab.writeAddress();
  expect([tab.line(), tab.message()]).toEqual(['mine', expect.stringContaining('a reload would lose')]);
  isFull = false;
  tab.type('more');
  await tab.writeAddress();
  expect([tab.entry().hash, tab.message()]).toEqual([expect.stringContaining('line=more'), undefined]);
});

test('an old link whose reader fails to load leaves a page that works', async () => {
  const tab = await openTab({ hash: '#modulus=5&version=1', migrate: () => Promise.reject(new TypeError('offline')) });
  expect(tab.message()).toContain('failed to load');
  tab.type('mine');
  await tab.writeAddress();
  expect(tab.entry().hash).toContain('line=mine');
});
