import type { Thinness } from '../certificates/thinness.ts';
import type { Context } from '../computation/context.ts';
import { STEPS_PER_MS } from '../computation/limits.ts';
import { firstSteps, race, remembered, type Search, searchFor } from '../computation/search.ts';
import type { FiniteIndex, IndexProgress } from '../proofs/finite-index.ts';
import type { ThinnessObstacle } from './prove-thin.ts';

/** What was done for a dense group whose index stays unknown. Where a search `gaveUp`, a larger budget cannot help it. */
export interface Tried {
  /** Without an obstacle, the budget ran out before the first attempt was over. */
  thinness: { gaveUp: boolean; obstacle?: ThinnessObstacle };
  finiteIndex: { gaveUp: boolean } & IndexProgress;
}

export type IndexVerdict = Partial<FiniteIndex> & { thinness?: Thinness; tried?: Tried };

type Runner<Result, Note> = (report: (note: Note) => void, context: Context) => Search<Result | null>;

/** Enough to see transvections among the generators that prove finite index at once. */
const GLANCE = 3 * STEPS_PER_MS;
/** Most certificates of thinness take less, so they are found before a coset table is even begun. */
const HEAD_START = 60 * STEPS_PER_MS;
/** After that, the search for thinness gets this many steps for each step of the other. */
const SHARE = 1 / 2;

const NOTHING_TRIED: Tried = { thinness: { gaveUp: false }, finiteIndex: { gaveUp: false } };

/** What had been tried after so many steps. A job sees only what its own budget reaches, whatever ran before it. */
type History = { steps: number; tried: Tried }[];

/** One run of both searches. Every run writes the same history. */
class Race {
  private steps = 0;
  private count = 0;
  private tried = NOTHING_TRIED;

  constructor(private readonly history: History) {}

  private note<K extends keyof Tried>(side: K, news: Partial<Tried[K]>): void {
    this.tried = { ...this.tried, [side]: { ...this.tried[side], ...news } };
    this.history[this.count++] = { steps: this.steps, tried: this.tried };
  }

  private *watched<T>(side: keyof Tried, start: () => Search<T | null>): Search<T | null> {
    for (const runner = start(); ; ) {
      const pause = runner.next();
      if (pause.done && !pause.value) this.note(side, { gaveUp: true });
      if (pause.done) return pause.value;
      this.steps += pause.value;
      yield pause.value;
    }
  }

  *run(
    finiteIndex: Runner<FiniteIndex, IndexProgress>,
    thinness: Runner<Thinness, ThinnessObstacle>,
    context: Context,
  ): Search<IndexVerdict> {
    const finite = this.watched('finiteIndex', () =>
      finiteIndex((progress) => this.note('finiteIndex', progress), context),
    );
    const thin = this.watched('thinness', () => thinness((obstacle) => this.note('thinness', { obstacle }), context));
    context.stage('searching for a proof of thinness');
    const early = (yield* firstSteps(finite, GLANCE)) ?? (yield* firstSteps(thin, HEAD_START));
    if (!early) context.stage('searching for a proof of finite index');
    const found = early ?? (yield* race(finite, thin, SHARE));
    return !found ? {} : 'proof' in found ? found : { thinness: found };
  }
}

/** Runs the searches for finite and for infinite index within one budget, and keeps what they find for later jobs. */
export function indexRace(
  finiteIndex: Runner<FiniteIndex, IndexProgress>,
  thinness: Runner<Thinness, ThinnessObstacle>,
): (context: Context) => IndexVerdict {
  const history: History = [];
  const search = remembered((context) => new Race(history).run(finiteIndex, thinness, context));
  return (context) => {
    const verdict = searchFor(search(context), context.searchSteps, context);
    if (verdict?.proof || verdict?.thinness) return verdict;
    return { tried: history.findLast(({ steps }) => verdict || steps < context.searchSteps)?.tried ?? NOTHING_TRIED };
  };
}
