import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin, Rolldown } from 'vite';

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The folders of the packages in the build. Vite's own list would miss those that only the worker uses. */
const bundledPackages = new Set<string>();

export function licenses(build: 'page' | 'worker'): Plugin {
  return {
    name: 'licenses',
    generateBundle(_options: unknown, bundle: Rolldown.OutputBundle): void {
      for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
        const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'));
        if (folder) bundledPackages.add(folder[0]);
      }
      if (build === 'worker') return;
      const source = [...bundledPackages].sort().map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `${source}\n` });
    },
  };
}
