import type { Context } from '../../computation/context.ts';
import { multiplyRational, rationalMatrix, toEntries } from '../../linear/rational-matrix.ts';
import { groupToLatex } from '../../notation/read/read-lines.ts';
import { groupToText } from '../../notation/write/group.ts';
import type { GroupExpression } from '../../subgroups/descriptions/expression.ts';
import { requireDivisor } from '../../subgroups/descriptions/named.ts';
import type { Identity } from '../../subgroups/naming/identify.ts';
import { identify } from '../../subgroups/naming/identify.ts';
import { imageOf } from '../../subgroups/naming/image.ts';
import type { UserMatrix } from '../format/values.ts';
import { numberField, oneGroupFields, pageOf, pagingFields } from '../reading/fields.ts';
import type { Frame } from '../reading/frame.ts';
import { openGroup } from '../reading/open-group.ts';
import { readModulus } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

/** A name, with the conjugator that leads to the user's coordinates. */
export function identityOut(
  { name, conjugator }: Identity,
  frame: Frame,
  context: Context,
): { name: string; latex?: string; conjugator?: UserMatrix; text: string } {
  const steps = [conjugator && rationalMatrix(conjugator), frame.basis?.inverse].filter((g) => !!g);
  const matrix = steps.length > 0 ? steps.reduce((a, b) => multiplyRational(a, b, context)) : undefined;
  const expression: GroupExpression = matrix
    ? { kind: 'conjugate', group: name.expression, by: { matrix } }
    : name.expression;
  return {
    name: groupToText(name),
    latex: groupToLatex(name, context),
    conjugator: matrix && toEntries(matrix, context),
    text: groupToText({ ...name, expression }),
  };
}

export const namingOperations: Operations<'identify' | 'image'> = {
  identify: {
    fields: oneGroupFields,
    run(job, context) {
      const { group, frame } = openGroup(job, context);
      const found = identify(group, context);
      return found ? { named: true, ...identityOut(found, frame, context) } : { named: false };
    },
  },
  image: {
    fields: { ...oneGroupFields, modulus: numberField, limit: pagingFields.limit },
    run(job, context) {
      const d = readModulus(job.modulus, 'modulus');
      const { group, frame } = openGroup(job, context);
      requireDivisor(group.ambient, d, { field: 'modulus' });
      const basis = frame.basis && toEntries(frame.basis.conjugator, context);
      return { ...imageOf(group, d, pageOf(job).limit, context), basis };
    },
  },
};
