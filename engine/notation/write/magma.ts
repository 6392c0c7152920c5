import { matrixToText, vectorToText } from './matrix.ts';
import {
  type Check,
  type CheckedOrbit,
  conventionRemark,
  FINITE_AMBIENT,
  generatorLines,
  PRIMITIVE_REMARK,
  type System,
  scriptOf,
} from './script.ts';

function orbitLines(question: CheckedOrbit, overResidues: boolean): (string | false)[] {
  const { u, v, onRows } = question;
  return [
    `u := ${vectorToText(u)};`,
    v !== undefined && `v := ${vectorToText(v)};`,
    !overResidues && `// ${PRIMITIVE_REMARK}`,
    `residue := func< vec | RSpace(Integers(m), n) ! ${overResidues ? 'vec' : '[entry div GCD(vec) : entry in vec]'} >;`,
    `// ${conventionRemark('Magma', question)}`,
    `orbit := Orbit(image(${onRows ? 'gens' : '[Transpose(mat) : mat in gens]'}, m), residue(u));`,
    v
      ? `print "same orbit:", ${overResidues ? '' : 'GCD(u) eq GCD(v) and '}residue(v) in orbit;`
      : 'print "orbit length:", #orbit;',
  ];
}

function questionLines({ question, ambient }: Check): (string | false)[] {
  if (question.kind === 'orbit') return orbitLines(question, ambient === 'GL(n,Z/m)');
  const setting = 'G := ambient(m);  H := image(gens, m);';
  if (question.kind === 'contains') {
    const inAmbient = ambient === 'SL(n,Z)' ? 'Determinant(g) eq 1' : 'GCD(Determinant(g), m) eq 1';
    return [
      setting,
      `g := Matrix(Integers(), ${matrixToText(question.matrix)});`,
      `print "member:", ${inAmbient} and G ! Eltseq(g) in H;`,
    ];
  }
  if (question.kind !== 'analyze') {
    return [
      setting,
      `print "index:", Index(G, ${question.kind === 'normalizer' ? 'Normalizer' : 'NormalClosure'}(G, H));`,
    ];
  }
  return [
    setting,
    'index := func< base | base eq 1 select 1 else Index(ambient(base), image(gens, base)) >;',
    'print "index:", index(m);',
    'print "level:", Min([base : base in Divisors(m) | index(base) eq index(m)]);',
    'print "normal:", IsNormal(G, H);',
  ];
}

export const MAGMA: System = {
  name: 'Magma',
  extension: 'm',
  write: (check: Check): string =>
    scriptOf(check, '//', [
      'gens := [',
      ...generatorLines(check, '//', (rows) => `Matrix(Integers(), ${rows})`),
      '];',
      `n := ${check.n};  m := ${check.modulus};`,
      `ambient := func< base | ${FINITE_AMBIENT[check.ambient]}(n, Integers(base)) >;`,
      'image := func< mats, base | sub< ambient(base) | [ambient(base) ! Eltseq(mat) : mat in mats] > >;',
      ...questionLines(check),
    ]),
};
