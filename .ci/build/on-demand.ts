import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

/** Large modules that a first answer seldom calls, in groups that are fetched together. They may export only functions and types. */
const ON_DEMAND: readonly (readonly string[])[] = [
  ['engine/notation/read/formula-parser.ts'],
  ['engine/finite/search/normalizer.ts'],
  ['engine/proofs/finite-index.ts', 'engine/thin/prove-thin.ts'],
  ['engine/subgroups/lattice/commutator.ts'],
].map((files) => files.map((file) => normalizePath(resolve(file))));

const groupOf = (file: string): number => ON_DEMAND.findIndex((files) => files.includes(file));

const STAND_IN = '\0on-demand:';

function exportedFunctions(file: string): string[] {
  const lines = readFileSync(file, 'utf8').match(/^export (?!type |interface ).*/gm) ?? [];
  return lines.map((line) => {
    const name = /^export (?:function\*? |const (?=\w+ = \(.*=>))(\w+)/.exec(line)?.[1];
    if (!name) throw new Error(`${file} is loaded on demand, so it may export only functions, and not: ${line}`);
    return name;
  });
}

/** Puts a stand-in with the same functions in the place of each of those modules. See workers/on-demand.ts. */
export function onDemand(): Plugin {
  return {
    name: 'on-demand',
    enforce: 'pre',
    resolveId(source: string, importer: string | undefined): Rolldown.ResolveIdResult {
      if (!importer || !source.startsWith('.')) return undefined;
      const file = normalizePath(resolve(importer, '..', source));
      return groupOf(file) >= 0 ? STAND_IN + file : undefined;
    },
    load(id: string): string | undefined {
      if (!id.startsWith(STAND_IN)) return undefined;
      const file = id.slice(STAND_IN.length);
      return [
        "import { onDemand } from '/workers/on-demand.ts';",
        `const part = onDemand(${groupOf(file)}, () => import(${JSON.stringify(file)}));`,
        ...exportedFunctions(file).map((name) => `export const ${name} = (...args) => part().${name}(...args);`),
      ].join('\n');
    },
  };
}
