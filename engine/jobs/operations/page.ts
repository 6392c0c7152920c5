import { z } from 'zod';
import { AMBIENT_NAMES } from '../../ambient/ambient.ts';
import { ambientByName } from '../../ambient/by-name.ts';
import { relyOn } from '../../computation/fact.ts';
import { fromEntries } from '../../linear/rational-matrix.ts';
import { faultIn } from '../../subgroups/descriptions/residues.ts';
import { diagram } from '../../subgroups/lattice/diagram.ts';
import { largestPrincipal } from '../../subgroups/lattice/largest-principal.ts';
import type { Op } from '../format/job.ts';
import type { PageOp } from '../format/page.ts';
import { oneGroupFields } from '../reading/fields.ts';
import { openGroups } from '../reading/open-group.ts';
import { ofOneGroup } from './lattice.ts';
import type { Operations } from './operation.ts';
import { parse, textOperations } from './text.ts';

export const pageOperations: Operations<Exclude<PageOp, Op>> = {
  read: {
    fields: { ...textOperations.parse.fields, ambient: z.enum(AMBIENT_NAMES) },
    run(job, context) {
      const parsed = parse(job, context);
      const { modulus, ...fields } = parsed.fields ?? {};
      const m = modulus?.status === 'ok' && modulus.number?.denominator === 1n ? modulus.number.numerator : 0n;
      const faults = Object.entries({ ...fields, generators: parsed }).map(([name, field]) => [
        name,
        field.matrices?.map((rows) => {
          const ambient = ambientByName(job.ambient, rows.length, m > 0n ? m : null);
          return ambient && faultIn(ambient, fromEntries(rows), m > 0n ? m : null, context);
        }),
      ]);
      return { ...parsed, faults: Object.fromEntries(faults) };
    },
  },
  diagram: {
    fields: {
      groups: z.array(oneGroupFields.group).min(1),
      evidence: z.any().optional(),
      proofMs: oneGroupFields.proofMs,
    },
    run: ({ groups, evidence }, context) =>
      diagram(openGroups(relyOn({ value: groups, evidence: new Set(evidence) }, context), context).groups, context),
  },
  largestPrincipal: ofOneGroup(largestPrincipal),
};
