import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { type Driver, until, WINDOW } from './driver.ts';

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK speaks classic WebDriver, which is JSON over HTTP. It has no headless mode, so it gets a virtual screen. */
export async function startWebKit(driver: string, xvfbRun: string): Promise<Driver> {
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1400x900x24'];
  const child = spawn(xvfbRun, [...screen, driver, `--port=${port}`], { detached: true, stdio: 'ignore' });
  // The screen, the driver and the browser form one process group.
  const stop = (): boolean => child.exitCode === null && process.kill(-Number(child.pid));
  process.once('exit', stop);
  let base = `http://127.0.0.1:${port}`;

  async function send<Value>(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<Value> {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  const evaluate = <Value>(expression: string): Promise<Value> =>
    send('/execute/sync', { script: `return ${expression}`, args: [] });

  await until('WebKitWebDriver', () => send('/status').catch(() => false));
  base += `/session/${(await send<{ sessionId: string }>('/session', { capabilities: {} })).sessionId}`;
  const toolbar = await evaluate<number>('outerHeight - innerHeight');
  await send('/window/rect', { width: WINDOW.width, height: WINDOW.height + toolbar });
  return {
    visit: (url) => send('/url', { url }),
    reload: () => send('/refresh', {}),
    evaluate,
    async click(selector: string): Promise<void> {
      const [element] = Object.values(await send<object>('/element', { using: 'css selector', value: selector }));
      await send(`/element/${element}/click`, {});
    },
    async type(text: string): Promise<void> {
      const [element] = Object.values(await send<object>('/element/active'));
      await send(`/element/${element}/value`, { text });
    },
    screenshot: async () => Buffer.from(await send<string>('/screenshot'), 'base64'),
    async close(): Promise<void> {
      await send('', undefined, 'DELETE');
      process.off('exit', stop);
      stop();
    },
  };
}
