import { vectorToText } from './matrix.ts';
import { conventionRemark, PRIMITIVE_REMARK, type System, systemOf } from './script.ts';

const print = (label: string, value: string): string => `Print("${label}: ", ${value}, "\\n");`;

export const GAP: System = systemOf('GAP', 'g', {
  comment: '#',
  matrix: (rows) => rows,
  opening: (generators, { n, modulus }, group) => [
    `gens := ${generators};;`,
    `n := ${n};;  m := ${modulus};;  unit := One(Integers mod m);;`,
    `ambient := div -> ${group}(n, Integers mod div);;`,
  ],
  orbit: ({ u, v, onRows }, overResidues) => [
    `u := ${vectorToText(u)};;`,
    v !== undefined && `v := ${vectorToText(v)};;`,
    !overResidues && `# ${PRIMITIVE_REMARK}`,
    `residue := vec -> ${overResidues ? 'vec' : 'vec / Gcd(vec)'} * unit;;`,
    `# ${conventionRemark('GAP', onRows)}`,
    `acting := ${onRows ? 'ShallowCopy(gens)' : 'List(gens, TransposedMat)'};;`,
    'H := Group(List(acting, mat -> mat * unit), One(ambient(m)));;',
    'orbit := Orbit(H, residue(u), OnRight);;',
    v
      ? print('same orbit', `${overResidues ? '' : 'Gcd(u) = Gcd(v) and '}residue(v) in orbit`)
      : print('orbit length', 'Length(orbit)'),
  ],
  groups: () => [
    'image := div -> SubgroupNC(ambient(div), List(gens, mat -> mat * One(Integers mod div)));;',
    'G := ambient(m);;  H := image(m);;',
  ],
  contains: (rows, overResidues) => [
    `g := ${rows};;`,
    print('member', `${overResidues ? 'Gcd(DeterminantMat(g), m)' : 'DeterminantMat(g)'} = 1 and g * unit in H`),
  ],
  indexOf: (operation) => print('index', `Size(G) / Size(${operation}(G, H))`),
  analyze: [
    'index := Size(G) / Size(H);;',
    print('index', 'index'),
    'sameIndex := div -> (div = 1 and index = 1) or (div > 1 and Size(ambient(div)) / Size(image(div)) = index);;',
    print('level', 'First(DivisorsInt(m), sameIndex)'),
    print('normal', 'IsNormal(G, H)'),
  ],
});
