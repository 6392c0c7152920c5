import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build, type HtmlTagDescriptor, type InlineConfig, mergeConfig, type Plugin, type Rolldown } from 'vite';
import { OWN, STANDALONE_FILE, standaloneHtml } from '../../app/shell/standalone-html.ts';

const IN_ONE_PIECE: InlineConfig = {
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { './start-worker.ts': './start-inline-worker.ts' } },
  build: {
    write: false,
    assetsInlineLimit: Number.POSITIVE_INFINITY,
    cssCodeSplit: false,
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: { input: 'app/main.tsx', output: { codeSplitting: false } },
  },
};

/** Only this one script runs, and nothing is fetched. A worker made from a blob inherits the policy. */
function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/**
 * HTML gives these a meaning even inside a script, or rewrites them, which would change its hash. In code the first
 * three occur only in literals, where an escape will do.
 */
function inert(script: string): string {
  return script
    .replace(/<(?=!--|\/script)/gi, '\\x3C')
    .replaceAll('\0', '\\x00')
    .replace(/\r\n?/g, '\n');
}

async function buildStandalone(shared: InlineConfig, licenses: string): Promise<string> {
  const { output } = (await build(mergeConfig(shared, IN_ONE_PIECE))) as Rolldown.RolldownOutput;
  const [{ code }, style, ...others] = output;
  if (style?.type !== 'asset' || others.length > 0)
    throw new Error(`The single file takes one script and one style sheet, not ${output.map((f) => f.fileName)}.`);
  const script = inert(code);
  return standaloneHtml([
    `<meta ${OWN} http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    `<link ${OWN} rel="icon" href="data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}">`,
    `<style ${OWN}>${style.source}</style>`,
    `<script ${OWN} type="module">${script}</script>`,
    `<script ${OWN} type="text/plain" id="licenses">${inert(licenses)}</script>`,
  ]);
}

/**
 * Builds the whole app once more, as one HTML file. The ordinary page fetches it only to share it, or turns to it
 * where it has no origin. `shared` is what the two builds have in common.
 */
export function standalone(shared: InlineConfig): Plugin {
  return {
    name: 'standalone',
    apply: 'build',
    // It goes ahead of the page's policy, since in a sandbox WebKit lets `'self'` match nothing.
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      { tag: 'script', attrs: { async: true, src: './without-origin.js' }, injectTo: 'head-prepend' },
    ],
    async generateBundle(_options: unknown, bundle: Rolldown.OutputBundle): Promise<void> {
      const licenses = String((bundle['licenses.txt'] as Rolldown.OutputAsset).source);
      this.emitFile({ type: 'asset', fileName: STANDALONE_FILE, source: await buildStandalone(shared, licenses) });
    },
  };
}
