import { vectorToText } from './matrix.ts';
import { conventionRemark, PRIMITIVE_REMARK, type System, systemOf } from './script.ts';

export const MAGMA: System = systemOf('Magma', 'm', {
  comment: '//',
  matrix: (rows) => `Matrix(Integers(), ${rows})`,
  opening: (generators, { n, modulus }, group) => [
    `gens := ${generators};`,
    `n := ${n};  m := ${modulus};`,
    `ambient := func< base | ${group}(n, Integers(base)) >;`,
    'image := func< mats, base | sub< ambient(base) | [ambient(base) ! Eltseq(mat) : mat in mats] > >;',
  ],
  orbit: ({ u, v, onRows }, overResidues) => [
    `u := ${vectorToText(u)};`,
    v !== undefined && `v := ${vectorToText(v)};`,
    !overResidues && `// ${PRIMITIVE_REMARK}`,
    `residue := func< vec | RSpace(Integers(m), n) ! ${overResidues ? 'vec' : '[entry div GCD(vec) : entry in vec]'} >;`,
    `// ${conventionRemark('Magma', onRows)}`,
    `orbit := Orbit(image(${onRows ? 'gens' : '[Transpose(mat) : mat in gens]'}, m), residue(u));`,
    v
      ? `print "same orbit:", ${overResidues ? '' : 'GCD(u) eq GCD(v) and '}residue(v) in orbit;`
      : 'print "orbit length:", #orbit;',
  ],
  groups: () => ['G := ambient(m);  H := image(gens, m);'],
  contains: (rows, overResidues) => [
    `g := Matrix(Integers(), ${rows});`,
    `print "member:", ${overResidues ? 'GCD(Determinant(g), m)' : 'Determinant(g)'} eq 1 and G ! Eltseq(g) in H;`,
  ],
  indexOf: (operation) => `print "index:", Index(G, ${operation}(G, H));`,
  analyze: [
    'index := func< base | base eq 1 select 1 else Index(ambient(base), image(gens, base)) >;',
    'print "index:", index(m);',
    'print "level:", Min([base : base in Divisors(m) | index(base) eq index(m)]);',
    'print "normal:", IsNormal(G, H);',
  ],
});
