import type { Ambient, AmbientName } from '../../ambient/ambient.ts';
import { ambientByName } from '../../ambient/by-name.ts';
import type { Deadline } from '../../computation/context.ts';
import { InvalidInput } from '../../computation/failures.ts';
import { rationalDeterminant } from '../../linear/rational-matrix.ts';
import { abs, gcd, lcm } from '../../numbers/integers.ts';
import type { GroupExpression, WrittenGroup } from './expression.ts';
import { symplecticFault } from './stated-ambient.ts';
import { partsOf } from './walk.ts';

function moduliOf(part: GroupExpression): bigint[] {
  if (part.kind === 'generated') return part.modulus === null ? [] : [part.modulus];
  if (part.kind === 'conditions') return part.congruences.map(({ modulus }) => modulus);
  return part.kind === 'theta' ? [2n] : 'level' in part ? [part.level] : [];
}

/** The ambient groups that each matrix fits. One that fits none is left to the others, and refused later. */
function* fitsOf(part: GroupExpression, deadline?: Deadline): Generator<AmbientName[]> {
  if (part.kind === 'whole' && part.name.startsWith('GL')) yield [part.name, 'GL(n,Z/m)'];
  if (part.kind !== 'generated') return;
  const m = part.modulus;
  for (const { matrix } of part.matrices) {
    deadline?.checkpoint();
    const { numerator, denominator } = rationalDeterminant(matrix, deadline);
    const isOne = numerator === denominator || (m !== null && matrix.denominator === 1n && (numerator - 1n) % m === 0n);
    const fits: AmbientName[] = [];
    if (isOne) fits.push('SL(n,Z)');
    if (abs(numerator) === denominator || (isOne && m === null)) fits.push('GL(n,Z)');
    if (fits.length > 0 || (m !== null && gcd(numerator * matrix.denominator, m) === 1n)) yield [...fits, 'GL(n,Z/m)'];
  }
}

/** SL(n,Z), where each determinant is 1, or 1 modulo its modulus; else GL(n,Z), where each is exactly ±1. */
function firstThatFits(parts: readonly GroupExpression[], deadline?: Deadline): AmbientName {
  const fits = parts.flatMap((part) => [...fitsOf(part, deadline)]);
  return (['SL(n,Z)', 'GL(n,Z)'] as const).find((name) => fits.every((names) => names.includes(name))) ?? 'GL(n,Z/m)';
}

function commonModulus(parts: readonly GroupExpression[]): bigint | null {
  const moduli = parts.flatMap(moduliOf);
  return moduli.length > 0 ? moduli.reduce((a, b) => lcm(a, b)) : null;
}

/** The ambient group that is named, or else the first that fits. An m left unsaid is the least common multiple of all. */
export function ambientOf({ n, ambient: named, expression }: WrittenGroup, deadline?: Deadline): Ambient {
  const name = named?.name ?? firstThatFits(partsOf(expression, n), deadline);
  const modulus = name === 'GL(n,Z/m)' ? (named?.modulus ?? commonModulus(partsOf(expression, n))) : null;
  const fault = name === 'Sp(n,Z)' && symplecticFault(n, named?.form);
  if (fault) throw new InvalidInput(fault, expression.place);
  const ambient = ambientByName(name, n, modulus, named?.form);
  if (!ambient) throw new InvalidInput(`A subgroup of ${name} needs a modulus m.`, expression.place);
  return ambient;
}
