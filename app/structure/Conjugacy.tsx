import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { numberTex, tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import type { ViewProps } from '../reading/reading.ts';

type Verdict = Ok<'isConjugate'>;

const DIFFERENCES: Record<NonNullable<Verdict['reason']>, string> = {
  index: 'their indices differ',
  level: 'their levels differ',
  order: 'their orders differ',
  determinants: 'only one has an element of determinant $-1$',
  density: 'only one is Zariski dense',
  minusOne: 'only one contains $-1$',
  signature: 'their cusps or their elliptic points differ',
  freeProduct: 'their free ranks or their elliptic classes differ',
  orders: 'their images, or parts of them that conjugation keeps, have different orders',
  subspaces: 'their images keep different subspaces, or span different algebras',
  lattices: 'a full search over the integers finds no conjugator',
  residues: 'a full search modulo the level finds no conjugator',
  cosets: 'a full search over the cosets finds no conjugator',
};

/** The conjugator, or what tells the two groups apart. */
export function Conjugacy({ reading, answer }: ViewProps & { answer: Verdict }): ReactNode {
  const { isConjugate, conjugator, reason, prime } = answer;
  const where = `conjugate in $${reading.ambientTex}$`;
  const shows = prime ? ` This shows at the prime $${numberTex(prime)}$.` : '';
  const sentence = isConjugate
    ? tex`They are ${where}: $g^{-1}Hg=K$ for`
    : `They are not ${where}${reason ? `: ${DIFFERENCES[reason]}` : ''}.${shows}`;
  return (
    <div className="conjugacy">
      <p>
        <MathText>{sentence}</MathText>
      </p>
      {conjugator && <Matrix matrix={conjugator} label="g" />}
    </div>
  );
}
