import { matrixToText, vectorToText } from './matrix.ts';
import {
  type Check,
  type CheckedOrbit,
  FINITE_AMBIENT,
  generatorLines,
  PRIMITIVE_REMARK,
  type System,
  scriptOf,
} from './script.ts';

/** Sage multiplies a vector on either side, so nothing is transposed. */
function orbitLines({ u, v, onRows }: CheckedOrbit, overResidues: boolean): (string | false)[] {
  return [
    `u = vector(ZZ, ${vectorToText(u)})`,
    v !== undefined && `v = vector(ZZ, ${vectorToText(v)})`,
    !overResidues && `# ${PRIMITIVE_REMARK}`,
    `residue = lambda vec: tuple(ZZ(${overResidues ? 'entry' : 'entry / gcd(list(vec))'}).mod(m) for entry in vec)`,
    `# The matrices act on ${onRows ? 'rows' : 'columns'}.`,
    `step = lambda vec: [tuple(entry.mod(m) for entry in ${onRows ? 'vector(ZZ, vec) * mat' : 'mat * vector(ZZ, vec)'}) for mat in gens]`,
    'orbit = set(RecursivelyEnumeratedSet([residue(u)], step))',
    v
      ? `print("same orbit:", ${overResidues ? '' : 'gcd(list(u)) == gcd(list(v)) and '}residue(v) in orbit)`
      : 'print("orbit length:", len(orbit))',
  ];
}

function questionLines({ question, ambient }: Check): (string | false)[] {
  if (question.kind === 'orbit') return orbitLines(question, ambient === 'GL(n,Z/m)');
  const setting = [
    `ambient = lambda div: libgap.${FINITE_AMBIENT[ambient]}(n, libgap.ZmodnZ(div))`,
    'reduced = lambda mat, div: libgap(mat) * libgap.ZmodnZ(div).One()',
    'image = lambda div: ambient(div).SubgroupNC([reduced(mat, div) for mat in gens])',
    'G = ambient(m); H = image(m)',
  ];
  if (question.kind === 'contains') {
    const inAmbient = ambient === 'SL(n,Z)' ? 'g.det() == 1' : 'gcd(g.det(), m) == 1';
    return [
      ...setting,
      `g = matrix(ZZ, ${matrixToText(question.matrix)})`,
      `print("member:", ${inAmbient} and reduced(g, m) in H)`,
    ];
  }
  if (question.kind !== 'analyze') {
    return [
      ...setting,
      `print("index:", G.Size() / G.${question.kind === 'normalizer' ? 'Normalizer' : 'NormalClosure'}(H).Size())`,
    ];
  }
  return [
    ...setting,
    'index = lambda div: ZZ(ambient(div).Size() / image(div).Size()) if div > 1 else 1',
    'print("index:", index(m))',
    'print("level:", min(div for div in divisors(m) if index(div) == index(m)))',
    'print("normal:", G.IsNormal(H))',
  ];
}

export const SAGE: System = {
  name: 'Sage',
  extension: 'sage',
  write: (check: Check): string =>
    scriptOf(check, '#', [
      'gens = [',
      ...generatorLines(check, '#', (rows) => `matrix(ZZ, ${rows})`),
      ']',
      `n = ${check.n}; m = ${check.modulus}`,
      ...questionLines(check),
    ]),
};
