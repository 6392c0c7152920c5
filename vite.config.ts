import react from '@vitejs/plugin-react';
import { defineConfig, type HtmlTagDescriptor, type Plugin } from 'vite';
import {
  headStart,
  PAGE_BUDGET,
  PAGE_CHUNKS,
  WORKER_BUDGET,
  WORKER_CHUNKS,
  withinBudget,
} from './.ci/build/first-answer.ts';
import { licenses } from './.ci/build/licenses.ts';
import { offline } from './.ci/build/offline.ts';
import { onDemand } from './.ci/build/on-demand.ts';
import { standalone } from './.ci/build/standalone.ts';

/** KaTeX lays formulas out with style attributes, so inline styles are allowed. Inline scripts and `eval` are not. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only the build gets the policy: the development server injects inline scripts. */
function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
    ],
  };
}

/** KaTeX ships each font in three formats. Every browser that runs the page reads WOFF2. */
function woff2Only(): Plugin {
  return {
    name: 'woff2-only',
    enforce: 'pre',
    transform(code: string, id: string): string | undefined {
      return /katex.*\.css$/.test(id) ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : undefined;
    },
  };
}

/** These have light-dark(), which a downloaded figure relies on staying as it is. */
const cssTarget = ['chrome123', 'firefox120', 'safari17.5'];

export default defineConfig({
  base: './',
  plugins: [
    react(),
    woff2Only(),
    licenses('page'),
    withinBudget(PAGE_BUDGET),
    contentSecurityPolicy(),
    // This puts its script above the policy, which governs only what follows it.
    headStart(),
    standalone({ plugins: [react(), woff2Only()], build: { cssTarget } }),
    offline(),
  ],
  optimizeDeps: { entries: ['index.html', 'workers/engine.worker.ts'] },
  worker: {
    format: 'es',
    plugins: () => [licenses('worker'), onDemand(), withinBudget(WORKER_BUDGET)],
    rolldownOptions: { output: { codeSplitting: WORKER_CHUNKS, chunkFileNames: 'assets/[name].worker-[hash].js' } },
  },
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    cssTarget,
    modulePreload: { polyfill: false },
    // The single file is built inside a plugin, which would be reported as slow.
    rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: PAGE_CHUNKS } },
  },
});
