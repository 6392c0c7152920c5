import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { InvalidInput, Undecided } from '../../computation/failures.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { integralization } from '../../subgroups/descriptions/common-lattice.ts';
import { subgroupFrom } from '../../subgroups/kinds/choose-kind.ts';
import { generatorsAlone } from '../../subgroups/lattice/compare.ts';
import type { VectorQuestion } from '../../subgroups/questions.ts';
import { membership, stabilizer, transport } from '../../subgroups/questions.ts';
import type { OneVector } from '../format/job.ts';
import type { VectorInput } from '../format/values.ts';
import { matrixField, oneGroupFields, oneVectorFields, pageOf, pagingFields, vectorField } from '../reading/fields.ts';
import type { OpenGroup } from '../reading/open-group.ts';
import { openGroup, openVectors, recallGroup } from '../reading/open-group.ts';
import { readMatrix } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

/** The generators as they were given. Fractions and a modulus together can add further ones. */
const ownGenerators = ({ group, description }: OpenGroup, context: Context): readonly IntMatrix[] =>
  group.generators(context).slice(0, description.kind === 'generators' ? description.generators.length : undefined);

function asksForWords(open: OpenGroup, { word = false }: { word?: boolean }, context: Context): boolean {
  if (!word || open.description.kind !== 'generators') return word;
  if (ownGenerators(open, context).length === open.group.generators(context).length) return true;
  throw new Undecided(
    'With fractions Γ(m) is not normal in this group, and a member need not be a word in the generators modulo m. ' +
      'Ask without a word, or leave the modulus out.',
  );
}

function vectorQuestion(
  open: OpenGroup,
  job: OneVector,
  named: Record<string, VectorInput>,
  context: Context,
): VectorQuestion {
  const { action = 'column' } = job;
  return { vectors: openVectors(open, named, action, context), action, withWords: asksForWords(open, job, context) };
}

export const questionOperations: Operations<
  'analyze' | 'contains' | 'orbit' | 'stabilizer' | 'integralize' | 'generatorsAlone'
> = {
  analyze: {
    fields: oneGroupFields,
    run(job, context) {
      const { group, frame } = openGroup(job, context);
      const analysis = group.analyze(context);
      return { ...analysis, ...frame.witnessesOut(analysis) };
    },
  },
  contains: {
    fields: { ...oneGroupFields, matrix: matrixField, word: oneVectorFields.word },
    run(job, context) {
      const open = openGroup(job, context);
      const matrix = readMatrix(job.matrix, 'The matrix', { field: 'matrix' }, context);
      const [size, n] = [matrix.numerators.length, open.group.ambient.n];
      if (size !== n) {
        throw new InvalidInput(`The matrix is ${size}×${size}, but the group's size is ${n}×${n}.`, {
          field: 'matrix',
        });
      }
      return membership(open.group, open.frame.matrixIn(matrix), asksForWords(open, job, context), context);
    },
  },
  orbit: {
    fields: { ...oneVectorFields, v: vectorField },
    run(job, context) {
      const open = openGroup(job, context);
      const answer = transport(open.group, vectorQuestion(open, job, { u: job.u, v: job.v }, context), context);
      return { ...answer, element: answer.element && open.frame.matrixOut(answer.element) };
    },
  },
  stabilizer: {
    fields: { ...oneVectorFields, ...pagingFields },
    run(job, context) {
      const open = openGroup(job, context);
      const answer = stabilizer(open.group, vectorQuestion(open, job, { u: job.u }, context), pageOf(job), context);
      return { ...answer, generators: answer.generators.map(open.frame.matrixOut) };
    },
  },
  integralize: {
    fields: oneGroupFields,
    run: ({ group }, context) => integralization(recallGroup(group, 'group', context).description, context),
  },
  generatorsAlone: {
    fields: oneGroupFields,
    run(job, context) {
      const open = openGroup(job, context);
      const { group, frame } = open;
      if (job.group.modulus === undefined || !isOverIntegers(group.ambient)) {
        const message = 'This compares ⟨S⟩ with ⟨S, Γ(m)⟩, so it needs a subgroup of SL(n,Z) with a modulus m.';
        throw new InvalidInput(message, { field: 'group.modulus' });
      }
      if (group.ambient.n === 2)
        throw new Undecided('For n = 2, analyze the group without its modulus: that gives its exact index.');
      const answer = generatorsAlone(
        group,
        subgroupFrom(group.ambient, ownGenerators(open, context), null, frame.denominator),
        context,
      );
      return { ...answer, ...frame.witnessesOut(answer) };
    },
  },
};
