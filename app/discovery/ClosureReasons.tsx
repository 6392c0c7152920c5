import type { ReactNode } from 'react';
import { numberTex, tex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import type { AnalysisProps } from '../results/CongruenceAnalysis.tsx';
import { SpecialPartNote } from '../results/SpecialPart.tsx';

function listed(primes: readonly string[]): string {
  const items = primes.map((p) => `$${numberTex(p)}$`);
  return items.length === 1 ? items[0] : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** How the closure was found: density, the exceptional primes, the level. */
export function ClosureReasons({ reading, analysis }: AnalysisProps): ReactNode {
  const { n } = reading;
  const { closure, exceptionalPrimes = [] } = analysis;
  if (!closure) return null;
  const others = (closure.levelFactors ?? []).map(([p]) => p).filter((p) => !exceptionalPrimes.includes(p));
  const exceptions = exceptionalPrimes.length > 0 ? `but ${listed(exceptionalPrimes)}` : 'without exception';
  const hidden =
    others.length > 0
      ? ` The level also has ${listed(others)} in it: there $H$ misses something only modulo a power, or jointly with another prime.`
      : '';
  return (
    <>
      <SpecialPartNote reading={reading} />
      <p>
        <b>Density.</b> Conjugation by <Tex>H</Tex> preserves no proper subspace of the matrices of trace 0, so{' '}
        <Tex>H</Tex> is <Term name="Zariski dense" />.
      </p>
      <p>
        <b>Primes.</b>{' '}
        <MathText>
          {tex`A dense group maps onto $\mathrm{SL}(${n},\mathbb Z/p)$ unless such a subspace appears modulo $p$, or all its elements have small order there. Either way $p$ divides an integer that can be computed from the generators. Factoring it, and testing each factor, shows that $H$ is onto for every prime ${exceptions}.`}
        </MathText>
      </p>
      <p>
        <b>Powers.</b>{' '}
        <MathText>
          {tex`The index of $H$ modulo $m$ grows as these primes, with 2 and 3, are raised to higher powers. Once one more factor of each changes nothing, it never grows again. It has its final value from $m=${numberTex(closure.level)}$ on.${hidden}`}
        </MathText>
      </p>
    </>
  );
}
