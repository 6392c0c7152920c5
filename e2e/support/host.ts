import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '../../workers/cli/serve.ts';
import { SUB_PATH } from './site.ts';

/** The hash by which a policy allows the page's one inline script, which gives the first worker a head start. */
function hashOfInlineScript(folder: string): string {
  const script = /<script>(.*?)<\/script>/.exec(readFileSync(`${folder}/index.html`, 'utf8'))?.[1] ?? '';
  return `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
}

/** Serves a build as a strict course site would: under a sub-path, and with no `eval` even in workers. */
export async function host(folder: string, port: number): Promise<{ port: number; close(): void }> {
  const { server: files } = await serve(folder, 0);
  const front = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', `script-src 'self' ${hashOfInlineScript(folder)}`);
    if (!request.url?.startsWith(SUB_PATH)) response.writeHead(404).end();
    else files.emit('request', Object.assign(request, { url: request.url.slice(SUB_PATH.length - 1) }), response);
  });
  await once(front.listen(port, '127.0.0.1'), 'listening');
  return {
    port: (front.address() as AddressInfo).port,
    close(): void {
      files.close();
      front.close();
      front.closeAllConnections();
    },
  };
}
