// Parts of the engine that the site's worker fetches only when they are called. The engine cannot wait in the middle
// of a job, so such a call throws, and the job is run again. .ci/build/on-demand.ts lists the parts.

type Load = () => Promise<void>;

/** Those of one group are called together, and so are fetched together. */
const parts: { group: number; load: Load }[] = [];
const missed = new Set<Load>();

/** Returns a function that gives the module, or throws while it has not been loaded. */
export function onDemand<Module>(group: number, fetchModule: () => Promise<Module>): () => Module {
  let module: Module | undefined;
  async function load(): Promise<void> {
    module = await fetchModule();
  }
  parts.push({ group, load });
  return () => {
    if (module) return module;
    for (const part of parts) if (part.group === group) missed.add(part.load);
    throw new Error('A part of the engine has not been loaded.');
  };
}

/** The loads for the parts that were called in vain since this was last asked, whoever caught the error. */
export function takeMissed(): Load[] {
  const loads = [...missed];
  missed.clear();
  return loads;
}

export const allParts = (): readonly Load[] => parts.map(({ load }) => load);
