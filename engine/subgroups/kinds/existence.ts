import { withinSteps } from '../../computation/budget.ts';
import type { Context } from '../../computation/context.ts';
import { unlessUndecided } from '../../computation/failures.ts';
import { stepsIn } from '../../computation/limits.ts';
import type { Search } from '../../computation/search.ts';
import { searchFor } from '../../computation/search.ts';
import type { WordFinder } from '../../proofs/exact-words.ts';
import type { Finding } from '../../proofs/word-search.ts';
import type { ExactElement } from '../../words/exact-element.ts';
import type { ClosureFacts } from './closure-facts.ts';
import { LevelSubgroup } from './with-level.ts';

/** A few milliseconds: enough for a word of several letters, which is then preferred to anything a proof gives. */
const GLANCE_STEPS = 150;
const PREPARATION_MS = 200;
/** Tried in turn on a group that has no closure of finite index. */
const SIEVES: readonly bigint[] = [12n, 2520n, 32n * 27n * 25n * 11n * 13n * 17n];
const SIEVE_MS = 500;

/** A question of the form "has H an element that…?". */
export interface Existence<Answer> {
  /** The same question about a group above H. Its "no" holds for H too. */
  askAbove(group: LevelSubgroup, context: Context): Answer;
  isYes(answer: Answer): boolean;
  search(finder: WordFinder): Search<Finding>;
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
    const answer = withinSteps(stepsIn(SIEVE_MS), context, (own) =>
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

  const finder = facts.finder(context);
  searchFor(finder.prepared(), stepsIn(PREPARATION_MS), context);
  const search = question.search(finder);
  const atAGlance = searchFor(search, GLANCE_STEPS, context);
  if (atAGlance) return question.answerFrom(atAGlance);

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
