import { vectorToText } from './matrix.ts';
import { PRIMITIVE_REMARK, type System, systemOf } from './script.ts';

export const SAGE: System = systemOf('Sage', 'sage', {
  comment: '#',
  matrix: (rows) => `matrix(ZZ, ${rows})`,
  opening: (generators, { n, modulus }) => [`gens = ${generators}`, `n = ${n}; m = ${modulus}`],
  // Sage multiplies a vector on either side, so nothing is transposed.
  orbit: ({ u, v, onRows }, overResidues) => [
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
  ],
  groups: (group) => [
    `ambient = lambda div: libgap.${group}(n, libgap.ZmodnZ(div))`,
    'reduced = lambda mat, div: libgap(mat) * libgap.ZmodnZ(div).One()',
    'image = lambda div: ambient(div).SubgroupNC([reduced(mat, div) for mat in gens])',
    'G = ambient(m); H = image(m)',
  ],
  contains: (rows, overResidues) => [
    `g = matrix(ZZ, ${rows})`,
    `print("member:", ${overResidues ? 'gcd(g.det(), m)' : 'g.det()'} == 1 and reduced(g, m) in H)`,
  ],
  indexOf: (operation) => `print("index:", G.Size() / G.${operation}(H).Size())`,
  analyze: [
    'index = lambda div: ZZ(ambient(div).Size() / image(div).Size()) if div > 1 else 1',
    'print("index:", index(m))',
    'print("level:", min(div for div in divisors(m) if index(div) == index(m)))',
    'print("normal:", G.IsNormal(H))',
  ],
});
