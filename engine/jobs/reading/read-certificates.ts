import type { Certificate } from '../../certificates/certificate.ts';
import { certificateFault } from '../../certificates/check.ts';
import { readCertificate } from '../../certificates/schema.ts';
import type { Context } from '../../computation/context.ts';
import type { Subgroup } from '../../subgroups/kinds/subgroup.ts';
import type { GroupInput } from '../format/values.ts';

/** `field` is the job's field that holds the group. */
export const certificatesOf = ({ certificate }: GroupInput, field: string): Certificate[] =>
  certificate === undefined ? [] : [certificate].flat().map((each) => readCertificate(each, `${field}.certificate`));

type Carrier = Pick<GroupInput, 'certificate'>;

/** Those of a job and of all its groups. Where `other` is a matrix or a number, it has none. */
export function certificatesIn(job: Carrier & { group?: Carrier; other?: Carrier; groups?: Carrier[] }): Certificate[] {
  const { group = {}, other, groups = [] } = job;
  const found = certificatesOf(job, 'group').concat(certificatesOf(group, 'group'));
  for (const each of groups) found.push(...certificatesOf(each, 'group'));
  return other ? found.concat(certificatesOf(other, 'other')) : found;
}

/** Why the certificate proves nothing about the group, or null. */
export function faultFor(group: Subgroup, certificate: Certificate, context: Context): string | null {
  if (group.modulus !== null) return 'The group has a modulus.';
  return certificateFault({ generators: group.generators(context), form: group.ambient.form }, certificate, context);
}
