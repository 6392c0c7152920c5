import { tex } from '../../components/formulas.ts';
import { beta, typed } from '../../examples/groups.ts';
import { inSpace, type Lesson } from './lesson.ts';

/** With a modulus that k divides: the matrices whose first column is (1, 0, 0) modulo k. */
function fixingModulo(k: number): string {
  return `t12(1), t13(1), t23(1), t32(1), t21(${k}), t31(${k})`;
}

export const INDEX_AND_LEVEL: Lesson = {
  id: 'index-and-level',
  title: 'Index and level',
  summary: 'Two numbers that measure a subgroup, and why the level is not the modulus.',
  steps: [
    {
      title: 'The index counts cosets',
      paragraphs: [
        tex`The [[index]] of $H$ says how many copies $gH$ it takes to fill $\mathrm{SL}(3,\mathbb Z)$. It is easiest to see when the copies stand for something.`,
        tex`The group $\Gamma_1(2)$ consists of the matrices whose first column is $(1,0,0)$ modulo 2. Two matrices lie in the same coset exactly when their first columns agree modulo 2. The [[coset graph]] has a point for each.`,
      ],
      fields: { n: 3, modulus: '2', group: 'Gamma1(m)', picture: 'cosets' },
      exercise: { asks: 'index', about: [inSpace('K = Gamma1(3)')] },
      attempt: { modulus: '3' },
      explanation: 'Any vector but zero can be a first column modulo a prime $p$, so there are $p^3-1$ cosets.',
    },
    {
      title: 'The level is the modulus that matters',
      paragraphs: [
        tex`A modulus $m$ says that $H$ contains $\Gamma(m)$. But $H$ may well contain a larger $\Gamma(r)$ too. The least such $r$ is the [[level]], and it always divides $m$.`,
        'Here the modulus is 36. The picture gives the index of the shadow modulo each divisor $d$. It grows with $d$ until the shadow shows all there is to see, and the level is the first place where it does.',
      ],
      fields: { ...typed(fixingModulo(3), '36'), picture: 'divisors' },
      question: 'Change the generators «t21(3), t31(3)» to «t21(6), t31(6)». Where does the level move?',
      attempt: { generators: fixingModulo(6) },
      explanation:
        'To 6. The group now asks for a first column $(1,0,0)$ modulo 2 as well as modulo 3. It asks nothing more modulo 4 or 9, so the rest of the modulus is idle.',
    },
    {
      title: 'Seeing the level',
      paragraphs: [
        tex`For a prime power, draw the layers $\Gamma(p^i)/\Gamma(p^{i+1})$ as a tower. Each has 8 dimensions, and $H$ fills some of them.`,
        'Raising to the $p$-th power carries one layer into the next, so the layers tend to fill. The level is where they become full for good.',
      ],
      fields: { ...typed(fixingModulo(4), '64') },
      question:
        'Change the generators «t21(4), t31(4)» to «t21(16), t31(16)». How many dimensions are missing from each layer that is not full, and why that many?',
      attempt: { generators: fixingModulo(16) },
      explanation:
        'Three: one for each entry of the first column, which has to stay $(1,0,0)$ modulo 16. Each such layer multiplies the index by $2^3$.',
    },
    {
      title: 'The level decides membership',
      paragraphs: [
        tex`Once you know the level $r$, you may throw away everything about a matrix except its entries modulo $r$. Two matrices that agree there differ by an element of $\Gamma(r)$, so both are in $H$ or neither is.`,
        'The matrix $g$ in the question has an entry of 31 digits. The answer takes no longer for that.',
      ],
      fields: { n: 3, group: 'Gamma1(4)', question: 'member', matrix: 't21(10^30)' },
      question: 'Now add 2 to the long entry.',
      exercise: { asks: 'member', about: [inSpace('K = Gamma1(4)'), 't21(10^30 + 2)'] },
      attempt: { matrix: 't21(10^30 + 2)' },
      explanation:
        'Since 4 divides $10^{30}$, this matrix agrees with $t_{21}(2)$ modulo 4, and its first column is wrong.',
    },
    {
      title: 'Primes that nobody would guess',
      paragraphs: [
        tex`So far you could read the level from the generators. Usually you cannot. The group below, Long and Reid’s $\beta_3$, has small entries, and nothing in them hints at the prime 73.`,
        'Yet modulo 73 the three generators fail to give the whole finite group. The tower shows how much each prime adds to the index.',
      ],
      fields: beta(3, 1971),
      question: tex`The modulus is $27\cdot73$. Multiply it by 5, by typing «1971*5». Does the group get smaller?`,
      attempt: { modulus: '1971*5' },
      explanation:
        'No: the index and the level stay as they were. Modulo 5 the generators already give everything, whatever they are doing modulo 27 and 73. Only finitely many primes ever matter, and the last lesson comes back to that.',
    },
  ],
};
