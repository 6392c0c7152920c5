import type { ReactNode } from 'react';
import { MathText } from '../components/Tex.tsx';
import { TransvectionWord } from '../discovery/TransvectionWord.tsx';
import { S_AND_T } from '../modular/phrases.ts';
import { StandardWord } from '../modular/StandardWord.tsx';

/** A matrix in the standard generators of SL(n,Z), whatever the group. */
export function InStandardGenerators({ matrix }: { matrix: string[][] }): ReactNode {
  if (matrix.length > 2) return <TransvectionWord matrix={matrix} />;
  return (
    <>
      <StandardWord matrix={matrix} />
      <p className="small">
        <MathText>{`Here ${S_AND_T}. The word comes from Euclid’s algorithm.`}</MathText>
      </p>
    </>
  );
}
