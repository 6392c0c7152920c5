// What the build does so that a link shows its answer soon. The order is in docs/development/changing-the-page.md.

import { gzipSync } from 'node:zlib';
import type { HtmlTagDescriptor, IndexHtmlTransformContext, Plugin, Rolldown } from 'vite';

/** The page imports its views with `import()`, but always, and at once. */
const VIEWS = /app\/shell\/mount\.tsx$/;
/** Nearly every page is set in these. Fetched late, they would change the layout under the reader's eyes. */
const FIRST_FONTS = /KaTeX_(Main-Regular|Main-Italic|Math-Italic|AMS-Regular)-/;

export interface Budget {
  /** Of an entry together with all that it imports statically. */
  readonly gzippedBytes: number;
  /** Modules that must be fetched on demand, or not at all. */
  readonly heavy: RegExp;
}

export const PAGE_BUDGET: Budget = {
  gzippedBytes: 250_000,
  heavy: /node_modules\/(mathjs|zod\/v4\/classic|d3-|@dagrejs|uqr)|app\/lessons\/tours\/|engine\/(subgroups|finite)\//,
};

export const WORKER_BUDGET: Budget = {
  gzippedBytes: 200_000,
  heavy:
    /node_modules\/(mathjs|zod\/v4\/classic)|engine\/subgroups\/(naming|exercises)\/|thin\/(margins|unipotent)\/search|operations\/all\.ts/,
};

/** The libraries stand apart: a browser compiles them side by side, and keeps them from one release to the next. */
export const PAGE_CHUNKS: Rolldown.CodeSplittingOptions = {
  groups: [
    { name: 'katex', test: /katex\.mjs$/ },
    { name: 'page', tags: ['$initial'] },
    { name: 'react-dom', test: /node_modules[\\/](react-dom|scheduler)[\\/]/ },
    { name: 'views', test: VIEWS },
  ],
};

/** WebKit runs a worker's entry once more if a chunk imports it, so the entry shares nothing. */
export const WORKER_CHUNKS: Rolldown.CodeSplittingOptions = {
  groups: [{ name: 'basics', tags: ['$initial'], test: (id: string): boolean => !id.endsWith('engine.worker.ts') }],
};

function chunksOf(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  return Object.values(bundle).filter((file) => file.type === 'chunk');
}

function firstChunks(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  const first = new Set(
    chunksOf(bundle).filter(({ isEntry, moduleIds }) => isEntry || moduleIds.some((id) => VIEWS.test(id))),
  );
  for (const { imports } of first) for (const file of imports) first.add(bundle[file] as Rolldown.OutputChunk);
  return [...first];
}

/** Fails the build if what is loaded at the start is too large, or holds a heavy module. */
export function withinBudget({ gzippedBytes, heavy }: Budget): Plugin {
  return {
    name: 'within-budget',
    generateBundle(_options: unknown, bundle: Rolldown.OutputBundle): void {
      const first = firstChunks(bundle);
      const modules = first.flatMap((chunk) => Object.entries(chunk.modules));
      const found = modules.find(
        ([id, { renderedLength }]) => renderedLength > 0 && heavy.test(id.replaceAll('\\', '/')),
      );
      if (found) this.error(`${found[0]} would delay the first answer. Load it with import().`);
      const size = first.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
      if (size > gzippedBytes)
        this.error(`The first scripts take ${size} bytes gzipped; the limit is ${gzippedBytes}.`);
    },
  };
}

/** workers/start-worker.ts takes this worker over, or starts another if there is none, as where a host bans inline scripts. */
const startingScript = (worker: string): string =>
  `try{self.firstWorker=new Worker('./${worker}',{type:'module'});firstWorker.onerror=()=>{self.firstWorker=null}}catch{}`;

function link(file: string, attrs: Record<string, string>): HtmlTagDescriptor {
  return { tag: 'link', attrs: { ...attrs, crossorigin: true, href: `./${file}` }, injectTo: 'head' };
}

const stylesOf = (chunks: Rolldown.OutputChunk[]): string[] =>
  chunks.flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]);

/** Makes index.html start a worker and fetch the views and the main fonts, without waiting for the main script. */
export function headStart(): Plugin {
  return {
    name: 'head-start',
    apply: 'build',
    transformIndexHtml(_html: string, { bundle = {} }: IndexHtmlTransformContext): HtmlTagDescriptor[] {
      const files = Object.keys(bundle);
      const worker = files.find((file) => /engine\.worker-.*\.js$/.test(file));
      if (!worker) throw new Error('The build has no worker.');
      const views = firstChunks(bundle).filter(({ isEntry }) => !isEntry);
      return [
        // A worker's start takes turns on the main thread, so it comes before that thread is busy.
        { tag: 'script', children: startingScript(worker), injectTo: 'head-prepend' },
        // Vite itself links the entry and its styles. Those of the views must come after them.
        ...views.map(({ fileName }) => link(fileName, { rel: 'modulepreload' })),
        ...stylesOf(views).map((file) => link(file, { rel: 'stylesheet' })),
        ...files
          .filter((file) => FIRST_FONTS.test(file))
          .map((file) => link(file, { rel: 'preload', as: 'font', type: 'font/woff2' })),
      ];
    },
  };
}
