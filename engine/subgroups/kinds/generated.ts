import type { Ambient } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { ensure, unlessUndecided } from '../../computation/failures.ts';
import type { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { type Obstruction, respects } from '../../density/obstruction.ts';
import {
  type Action,
  apply,
  type IntMatrix,
  type IntVector,
  onColumns,
  sameVector,
} from '../../linear/integer-matrix.ts';
import { checkedProgram, type WordFinder, wordFinder } from '../../proofs/exact-words.ts';
import { findElement, findTransporter } from '../../proofs/word-search.ts';
import type { Analysis, Containment, Membership, Page, Stabilizer, Summary, Transport } from './answers.ts';
import { ClosureFacts } from './closure-facts.ts';
import { decideExistence, type Existence } from './existence.ts';
import { isSigned } from './signed.ts';
import { allGenerators, containmentOf, type Subgroup } from './subgroup.ts';

/** H = ⟨S⟩ for n ≥ 3. Whether its index is finite is not known to be decidable, so a question may end undecided. */
export class GeneratedSubgroup implements Subgroup {
  readonly modulus = null;
  readonly facts: ClosureFacts;
  private readonly exactWords: WordFinder;

  constructor(
    readonly ambient: Ambient,
    generators: readonly IntMatrix[],
    denominator = 1n,
  ) {
    this.facts = new ClosureFacts(ambient, generators, denominator);
    this.exactWords = wordFinder(generators, this.facts.reduced);
  }

  generators(): readonly IntMatrix[] {
    return this.facts.generators;
  }

  congruence(context: Context, subject?: string): CongruenceGroup {
    return this.facts.provedClosure(context, subject).congruence(context);
  }

  summary(): Summary {
    return { generators: this.generators() };
  }

  analyze(context: Context): Analysis {
    const { closure, proof } = this.facts.closureAndProof(context);
    const found = { n: this.ambient.n, ...this.facts.analysis(closure, context) };
    if (!closure || !proof) return { ...found, finiteIndex: closure ? 'unknown' : 'infinite' };
    return { ...closure.analyze(context), ...found, proof };
  }

  /** What H preserves, if H is known not to be dense. */
  private obstruction(context: Context): Obstruction | null {
    const density = unlessUndecided(() => this.facts.density(context));
    return density?.dense === false ? density.obstruction : null;
  }

  contains(matrix: IntMatrix, context: Context): Membership {
    const obstruction = this.obstruction(context);
    if (obstruction && !respects(matrix, obstruction)) return { member: false };
    const question: Existence<Membership> = {
      askAbove: (above, own) => above.contains(matrix, own),
      isYes: ({ member }) => member,
      search: (group) => findElement(group, matrix),
      yes: ({ word }) => ({ member: true, word: checkedProgram({ matrix, word }, this.generators(), context) }),
      no: { member: false },
      sought: 'for the matrix',
    };
    return decideExistence(question, this.facts, context);
  }

  includes(other: Subgroup, context: Context): Containment {
    const closure = unlessUndecided(() => this.facts.closure(context));
    const inClosure = closure?.includes(other, context);
    if (inClosure?.isSubgroup === false) return inClosure;
    const hasFiniteIndex = other.modulus !== null;
    if (inClosure && hasFiniteIndex && this.facts.closureAndProof(context).proof) return inClosure;
    const generators = allGenerators(other, context);
    const obstruction = this.obstruction(context);
    const outsider = obstruction ? generators.find((g) => !respects(g, obstruction)) : undefined;
    if (outsider || (obstruction && hasFiniteIndex)) return { isSubgroup: false, outsider };
    return containmentOf(generators, (g) => this.contains(g, context).member, context);
  }

  transport(u: IntVector, v: IntVector, action: Action, context: Context): Transport {
    const question: Existence<Transport> = {
      askAbove: (above, own) => above.transport(u, v, action, own),
      isYes: ({ sameOrbit }) => sameOrbit,
      search: (group) => findTransporter(group, u, v, action),
      yes: (found) => {
        ensure(sameVector(apply(onColumns(found.matrix, action), u), v), 'the element takes u to v');
        return { sameOrbit: true, element: found.matrix, word: checkedProgram(found, this.generators(), context) };
      },
      no: { sameOrbit: false },
      sought: 'that takes u to v',
    };
    const answer = decideExistence(question, this.facts, context);
    // A "no" may come from a larger group, whose orbit is longer.
    return answer.sameOrbit ? answer : { ...answer, blocks: undefined };
  }

  stabilizer(u: IntVector, action: Action, page: Page, context: Context): Stabilizer {
    return this.facts.provedClosure(context).stabilizer(u, action, page, context);
  }

  /** Words are exact as far as the budget reaches, and the others hold modulo the level. */
  spell(members: readonly IntMatrix[], context: Context): Pick<Stabilizer, 'words' | 'wordModulus'> {
    const closure = this.facts.provedClosure(context);
    const exact = this.exactWords(members, closure.congruence(context).index, context);
    const words = [...exact, ...closure.spell(members.slice(exact.length), context).words];
    return { words, wordModulus: words.every((word) => word.exact) ? undefined : closure.modulus };
  }
}

/** That of the basis in which the group has integer entries, for a group that is made from this one. */
export const denominatorOf = (group: Subgroup): bigint =>
  group instanceof GeneratedSubgroup ? group.facts.denominator : isSigned(group) ? group.denominator : 1n;
