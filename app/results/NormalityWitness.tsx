import type { ReactNode } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { gammaTex, numberTex, tex } from '../components/formulas.ts';
import { Matrix } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { Reading, ViewProps } from '../reading/reading.ts';
import { Answer } from './Answer.tsx';
import { breachSentence } from './congruences.ts';

interface WitnessProps extends ViewProps {
  /** The group with its proved level, where it was given without one. */
  group?: GroupInput;
}

function reasonForNormal({ ambientTex, ambient, modulus, family, n, names, isListed }: Reading): string {
  const principal = family?.name === 'Gamma' ? family.level : isListed && names.length === 0 ? modulus : undefined;
  if (principal !== undefined) {
    const sign = ambient === 'GL(n,Z)' ? ' Conjugation keeps the determinant too.' : '';
    return tex`If $h\equiv1$ modulo $${numberTex(principal)}$, then $ghg^{-1}\equiv gg^{-1}=1$ too, for every $g$.${sign}`;
  }
  const movers = n === 2 && ambient === 'SL(n,Z)' ? '$S$ and $T$, which generate' : 'generators of';
  const rest =
    modulus === undefined || ambient === 'GL(n,Z/m)'
      ? ''
      : ` That is enough, as $${gammaTex(modulus)}$ is normal itself.`;
  return `Each generator $h$ of $H$ was conjugated by ${movers} $${ambientTex}$, and by their inverses. Every $ghg^{-1}$ lies in $H$ again.${rest}`;
}

function Escape({
  reading,
  witness,
}: ViewProps & { witness: NonNullable<Ok<'escapingConjugate'>['witness']> }): ReactNode {
  const { g, h, conjugate } = witness;
  const plain = useJob({ op: 'plainReason', group: reading.described, matrix: conjugate }).answer;
  const breach = plain?.broken && `: its ${reading.n === 2 ? '' : 'entry '}${breachSentence(plain.broken, 'x')}`;
  return (
    <>
      <p>
        <MathText>{`To see that $H$ is not normal, take $h$ in $H$ and $g$ in $${reading.ambientTex}$:`}</MathText>
      </p>
      <ul className="matrices">
        {Object.entries({ h, g, 'ghg^{-1}': conjugate }).map(([label, matrix]) => (
          <li key={label}>
            <Matrix matrix={matrix} label={label} />
          </li>
        ))}
      </ul>
      <p>
        <MathText>{`Then $${reading.n > 2 && breach ? 'x=' : ''}ghg^{-1}$ is not in $H$${breach ?? ''}.`}</MathText>
      </p>
    </>
  );
}

/** Why H is normal, or a conjugate that leaves it. */
export function NormalityWitness({ reading, group = reading.group }: WitnessProps): ReactNode {
  return (
    <Answer state={useJob({ op: 'escapingConjugate', group })} quiet>
      {({ witness }) =>
        witness ? (
          <Escape reading={reading} witness={witness} />
        ) : (
          <p>
            <MathText>{reasonForNormal(reading)}</MathText>
          </p>
        )
      }
    </Answer>
  );
}
