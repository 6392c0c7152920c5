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

function print(label: string, value: string): string {
  return `Print("${label}: ", ${value}, "\\n");`;
}

function orbitLines(question: CheckedOrbit, overResidues: boolean): (string | false)[] {
  const { u, v, onRows } = question;
  return [
    `u := ${vectorToText(u)};;`,
    v !== undefined && `v := ${vectorToText(v)};;`,
    !overResidues && `# ${PRIMITIVE_REMARK}`,
    `residue := vec -> ${overResidues ? 'vec' : 'vec / Gcd(vec)'} * unit;;`,
    `# ${conventionRemark('GAP', question)}`,
    `acting := ${onRows ? 'ShallowCopy(gens)' : 'List(gens, TransposedMat)'};;`,
    'H := Group(List(acting, mat -> mat * unit), One(ambient(m)));;',
    'orbit := Orbit(H, residue(u), OnRight);;',
    v
      ? print('same orbit', `${overResidues ? '' : 'Gcd(u) = Gcd(v) and '}residue(v) in orbit`)
      : print('orbit length', 'Length(orbit)'),
  ];
}

function questionLines({ question, ambient }: Check): (string | false)[] {
  if (question.kind === 'orbit') return orbitLines(question, ambient === 'GL(n,Z/m)');
  const setting = [
    'image := div -> SubgroupNC(ambient(div), List(gens, mat -> mat * One(Integers mod div)));;',
    'G := ambient(m);;  H := image(m);;',
  ];
  if (question.kind === 'contains') {
    const inAmbient = ambient === 'SL(n,Z)' ? 'DeterminantMat(g) = 1' : 'Gcd(DeterminantMat(g), m) = 1';
    return [...setting, `g := ${matrixToText(question.matrix)};;`, print('member', `${inAmbient} and g * unit in H`)];
  }
  if (question.kind !== 'analyze') {
    const call = question.kind === 'normalizer' ? 'Normalizer' : 'NormalClosure';
    return [...setting, print('index', `Size(G) / Size(${call}(G, H))`)];
  }
  return [
    ...setting,
    'index := Size(G) / Size(H);;',
    print('index', 'index'),
    'sameIndex := div -> (div = 1 and index = 1) or (div > 1 and Size(ambient(div)) / Size(image(div)) = index);;',
    print('level', 'First(DivisorsInt(m), sameIndex)'),
    print('normal', 'IsNormal(G, H)'),
  ];
}

export const GAP: System = {
  name: 'GAP',
  extension: 'g',
  write: (check: Check): string =>
    scriptOf(check, '#', [
      'gens := [',
      ...generatorLines(check, '#'),
      '];;',
      `n := ${check.n};;  m := ${check.modulus};;  unit := One(Integers mod m);;`,
      `ambient := div -> ${FINITE_AMBIENT[check.ambient]}(n, Integers mod div);;`,
      ...questionLines(check),
    ]),
};
