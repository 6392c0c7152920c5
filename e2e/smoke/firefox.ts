import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Driver, until, WINDOW } from './driver.ts';

type Send = <Result>(method: string, params: object) => Promise<Result>;

/** WebDriver BiDi is numbered JSON messages over a WebSocket. */
async function connect(address: string): Promise<Send> {
  const socket = new WebSocket(`${address}/session`);
  const replies = new EventEmitter();
  socket.addEventListener('message', ({ data }) => {
    const reply = JSON.parse(data);
    replies.emit(String(reply.id), reply);
  });
  await once(socket, 'open');
  let id = 0;
  return async (method, params) => {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    const [{ result, error, message }] = await once(replies, String(id));
    if (error) throw new Error(`${method}: ${error} ${message}`);
    return result;
  };
}

/** A stock Firefox with a fresh profile. Playwright drives only a build of its own. */
export async function startFirefox(command: string): Promise<Driver> {
  const profile = mkdtempSync(join(tmpdir(), 'smoke-firefox-'));
  const options = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port=0', 'about:blank'];
  const child = spawn(command, options, { stdio: ['ignore', 'ignore', 'pipe'] });
  process.once('exit', () => child.kill());
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const address = (): string | undefined => /listening on (ws:\S+)\s/.exec(log)?.[1];
  await until('Firefox', async () => address());

  const send = await connect(String(address()));
  await send('session.new', { capabilities: {} });
  const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: WINDOW });

  const act = (source: object): Promise<void> => send('input.performActions', { context, actions: [source] });
  async function run(expression: string): Promise<{ value: string; sharedId: string }> {
    const { result, exceptionDetails } = await send<{ result: never; exceptionDetails?: { text: string } }>(
      'script.evaluate',
      { expression, target: { context }, awaitPromise: true },
    );
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return result;
  }

  return {
    visit: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    evaluate: async (expression) =>
      JSON.parse((await run(`(async () => JSON.stringify([await ${expression}]))()`)).value)[0],
    async click(selector: string): Promise<void> {
      const { sharedId } = await run(`document.querySelector(${JSON.stringify(selector)})`);
      const move = { type: 'pointerMove', x: 0, y: 0, origin: { type: 'element', element: { sharedId } } };
      const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      await act({ type: 'pointer', id: 'mouse', actions: [move, ...press] });
    },
    type(text: string): Promise<void> {
      const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return act({ type: 'key', id: 'keyboard', actions });
    },
    async screenshot(): Promise<Buffer> {
      return Buffer.from(
        (await send<{ data: string }>('browsingContext.captureScreenshot', { context })).data,
        'base64',
      );
    },
    async close(): Promise<void> {
      await Promise.all([once(child, 'exit'), send('browser.close', {})]);
      rmSync(profile, { recursive: true, force: true });
    },
  };
}
