import { withinSteps } from '../../computation/budget.ts';
import type { Context } from '../../computation/context.ts';
import { unlessUndecided } from '../../computation/failures.ts';
import { STEPS_PER_MS } from '../../computation/limits.ts';
import { searchFor } from '../../computation/search.ts';
import { QUICK_WALK_STEPS } from '../../proofs/exact-words.ts';
import type { ReducedGroup } from '../../proofs/reduced-group.ts';
import type { ElementSearch } from '../../proofs/word-search.ts';
import type { ExactElement } from '../../words/exact-element.ts';
import type { ClosureFacts } from './closure-facts.ts';
import { LevelSubgroup } from './with-level.ts';

const REDUCTION_STEPS = 200 * STEPS_PER_MS;
/** Moduli that may give a "no" for a group that has no closure of finite index. */
const SIEVES: readonly bigint[] = [12n, 2520n, 32n * 27n * 25n * 11n * 13n * 17n];
const SIEVE_STEPS = 500 * STEPS_PER_MS;

/** A question of the form "has H an element that…?". */
export interface Existence<Answer> {
  /** The same question about a group above H. Its "no" holds for H too. */
  askAbove(group: LevelSubgroup, context: Context): Answer;
  isYes(answer: Answer): boolean;
  search(group: ReducedGroup): ElementSearch;
  /** The answer once the search has found an element, or has gone through a finite orbit without finding one. */
  answerFrom(found: ExactElement | 'none'): Answer;
  /** Follows "no word was found". */
  readonly sought: string;
}

/** A "no" modulo one of a few small moduli, or null. */
function refusalBySieve<Answer>(
  question: Existence<Answer>,
  { ambient, generators }: ClosureFacts,
  context: Context,
): Answer | null {
  for (const modulus of SIEVES) {
    const above = new LevelSubgroup(ambient, generators, modulus);
    const answer = withinSteps(SIEVE_STEPS, { n: ambient.n, bits: 4 }, context, (own) =>
      unlessUndecided(() => question.askAbove(above, own)),
    );
    if (answer === null || !question.isYes(answer)) return answer;
  }
  return null;
}

/** A congruence can say no. A word can say yes, and so can the closure once H is proved to equal it. The cheapest come first. */
export function decideExistence<Answer>(question: Existence<Answer>, facts: ClosureFacts, context: Context): Answer {
  const closure = unlessUndecided(() => facts.closure(context));
  const ofClosure = closure && question.askAbove(closure, context);
  if (ofClosure && !question.isYes(ofClosure)) return ofClosure;

  // A word of a few letters is found at once, and is preferred to anything that a proof gives.
  const reducing = facts.finder(context).reduced(context);
  const reduced = searchFor(reducing, REDUCTION_STEPS, context);
  const search = (function* (): ElementSearch {
    return yield* question.search(reduced ?? (yield* reducing));
  })();
  const early = searchFor(search, QUICK_WALK_STEPS, context);
  if (early) return question.answerFrom(early);

  if (ofClosure) {
    if (facts.closureAndProof(context).proof) return ofClosure;
  } else {
    const refusal = refusalBySieve(question, facts, context);
    if (refusal) return refusal;
  }

  context.stage('looking for a word');
  const found = searchFor(search, context.searchSteps, context);
  if (found) return question.answerFrom(found);
  const known = closure
    ? 'The answer is yes for the closure, but the group may be thin'
    : 'No congruence that was tried rules it out';
  throw facts.undecided(`${known}, and no word was found ${question.sought}.`, closure);
}
