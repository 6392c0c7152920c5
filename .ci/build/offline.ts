import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import type { Plugin, Rolldown } from 'vite';

/** Names the release after its content, in index.html, and writes the service worker that stores it. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_options: unknown, bundle: Rolldown.OutputBundle): void {
        const page = bundle['index.html'] as Rolldown.OutputAsset;
        const assets = Object.keys(bundle).filter((file) => file.startsWith('assets/'));
        const copied = readdirSync('public');
        const files = [...assets, ...copied].sort();
        const hash = createHash('sha256').update(page.source).update(files.join());
        for (const file of copied) hash.update(readFileSync(`public/${file}`));
        const release = hash.digest('hex').slice(0, 16);
        page.source = String(page.source).replace('</head>', `  <meta name="release" content="${release}">\n  </head>`);

        const { outputFiles } = buildSync({
          entryPoints: ['workers/offline.worker.ts'],
          define: { RELEASE: JSON.stringify(release), FILES: JSON.stringify(files) },
          format: 'iife',
          minify: true,
          write: false,
        });
        this.emitFile({ type: 'asset', fileName: 'sw.js', source: outputFiles[0].text });
      },
    },
  };
}
