import * as z from 'zod/mini';
import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { InvalidInput, Undecided } from '../../computation/failures.ts';
import { integralization } from '../../subgroups/descriptions/common-lattice.ts';
import { byGenerators, hasFractions } from '../../subgroups/descriptions/fractions.ts';
import { asList } from '../../subgroups/descriptions/walk.ts';
import { subgroupFrom } from '../../subgroups/kinds/choose-kind.ts';
import { generatorsAlone } from '../../subgroups/lattice/compare.ts';
import { transportUpToSign } from '../../subgroups/lattice/vector-orbits.ts';
import type { VectorQuestion } from '../../subgroups/questions.ts';
import { membership, stabilizer, transport } from '../../subgroups/questions.ts';
import type { OneVector } from '../format/job.ts';
import type { VectorInput } from '../format/values.ts';
import { matrixField, oneGroupFields, oneVectorFields, pageOf, pagingFields, vectorField } from '../reading/fields.ts';
import { hasLifts, ownGenerators, wordsOut, wordsWanted } from '../reading/given-generators.ts';
import type { OpenGroup } from '../reading/open-group.ts';
import { openGroup, openVectors, recallGroup } from '../reading/open-group.ts';
import { readMatrixOfSize } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

function vectorQuestion(
  open: OpenGroup,
  job: OneVector,
  named: Record<string, VectorInput>,
  context: Context,
): VectorQuestion {
  const { action = 'column' } = job;
  return { vectors: openVectors(open, named, action, context), action, words: wordsWanted(open, job, context) };
}

export const questionOperations: Operations<
  'analyze' | 'contains' | 'orbit' | 'stabilizer' | 'integralize' | 'generatorsAlone'
> = {
  analyze: {
    fields: oneGroupFields,
    run(job, context) {
      const { group, frame } = openGroup(job, context);
      const answer = frame.analysisOut(group.analyze(context));
      if (job.group.text === undefined) return answer;
      const { ambient, notes } = recallGroup(job.group, 'group', context);
      const modulus = ambient.characteristic || undefined;
      return { ...answer, ambient: ambient.name, modulus, notes: notes.length > 0 ? notes : undefined };
    },
  },
  contains: {
    fields: { ...oneGroupFields, matrix: matrixField, word: oneVectorFields.word },
    run(job, context) {
      const open = openGroup(job, context);
      const matrix = readMatrixOfSize(job.matrix, open.group.ambient.n, context);
      const answer = membership(open.group, open.frame.matrixIn(matrix), wordsWanted(open, job, context), context);
      return { ...answer, ...wordsOut(answer, open, context) };
    },
  },
  orbit: {
    fields: { ...oneVectorFields, v: vectorField, upToSign: z.optional(z.boolean()) },
    run(job, context) {
      const open = openGroup(job, context);
      const ask = job.upToSign ? transportUpToSign : transport;
      const answer = ask(open.group, vectorQuestion(open, job, { u: job.u, v: job.v }, context), context);
      return {
        ...answer,
        ...wordsOut(answer, open, context),
        element: answer.element && open.frame.matrixOut(answer.element),
      };
    },
  },
  stabilizer: {
    fields: { ...oneVectorFields, ...pagingFields },
    run(job, context) {
      const open = openGroup(job, context);
      const answer = stabilizer(open.group, vectorQuestion(open, job, { u: job.u }, context), pageOf(job), context);
      return { ...answer, ...wordsOut(answer, open, context), generators: answer.generators.map(open.frame.matrixOut) };
    },
  },
  integralize: {
    fields: oneGroupFields,
    run({ group }, context) {
      const { written, ambient, value: given } = recallGroup(group, 'group', context);
      const isListed = asList(written) !== null;
      const hasMatrices = isListed || hasFractions(given);
      const whole = hasMatrices ? byGenerators(given, context) : { ambient, matrices: [], modulus: null };
      return integralization(whole, isListed && !hasLifts({ written, ambient }, context), context);
    },
  },
  generatorsAlone: {
    fields: oneGroupFields,
    run(job, context) {
      const open = openGroup(job, context);
      const { group, frame, written } = open;
      if (!asList(written)?.modulus || !isOverIntegers(group.ambient)) {
        const message = 'This compares ⟨S⟩ with ⟨S, Γ(m)⟩, so it needs a group of integer matrices with a modulus m.';
        throw new InvalidInput(message, { field: 'group.modulus' });
      }
      if (hasLifts(open, context)) {
        const fit = group.ambient.form ? 'keep the form' : 'have the right determinant';
        const message = `Some generators ${fit} only modulo m, so they give no group without the modulus.`;
        throw new InvalidInput(message, { field: 'group.generators' });
      }
      if (group.ambient.n === 2)
        throw new Undecided('For n = 2, analyze the group without its modulus: that gives its exact index.');
      const answer = generatorsAlone(
        group,
        subgroupFrom(group.ambient, ownGenerators(open, context), null, frame.denominator),
        context,
      );
      return frame.analysisOut(answer);
    },
  },
};
