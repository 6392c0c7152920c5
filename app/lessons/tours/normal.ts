import { tex } from '../../components/formulas.ts';
import { typed } from '../../examples/groups.ts';
import { inSpace, type Lesson } from './lesson.ts';

export const NORMAL: Lesson = {
  id: 'normal',
  title: 'Normal and subnormal',
  summary: 'Two levels, one from below and one from above, decide both.',
  steps: [
    {
      title: 'Kernels are normal',
      paragraphs: [
        tex`A subgroup is [[normal]] if no change of basis moves it. Each $\Gamma(m)$ is normal, because it is the kernel of reduction modulo $m$: looking like the identity does not depend on the basis.`,
        'Most subgroups are not like that. They single out some line or some plane.',
      ],
      fields: typed('', '4'),
      question: 'One more generator spoils it.',
      exercise: { asks: 'conjugator', about: [inSpace('K = <t12(2), Gamma(4)>')] },
      attempt: { generators: 't12(2)' },
      explanation:
        'Modulo 4 the group holds only the identity and $t_{12}(2)$. A signed swap of the first two basis vectors turns that into $t_{21}(-2)$, which is neither. The transvection «t21(1)» moves the group too.',
    },
    {
      title: 'Scalars are normal too',
      paragraphs: [
        tex`Scalar matrices also look the same in every basis. Modulo 7 the scalar 2 has determinant $2^3\equiv1$, and the generator below is an integer matrix that reduces to it.`,
        tex`The [[scalar level]] is the largest $\ell$ modulo which all of $H$ is scalar. It bounds $H$ from above, as the [[level]] does from below. For $n\ge3$, the group is normal exactly when the two are equal.`,
      ],
      fields: typed('[-5,-7,0; 14,-5,7; 0,-7,2]', '7'),
      question: 'Change the modulus to 49. One of the two levels moves and one stays. Is $H$ still normal?',
      attempt: { modulus: '49' },
      explanation:
        'No. The generator is scalar modulo 7 but not modulo 49, so the scalar level stays at 7, while the level rises to 49.',
    },
    {
      title: 'Normal in a normal subgroup',
      paragraphs: [
        tex`Go back to $H=\langle t_{12}(2),\Gamma(4)\rangle$. It lies between $\Gamma(4)$ and $\Gamma(2)$, and the layer between those is abelian. So $H$ is normal in $\Gamma(2)$, which is normal in the whole group.`,
        'Normality is not transitive, and a group at the foot of such a chain is only [[subnormal]]. The length of the shortest chain is its [[defect]].',
      ],
      fields: { ...typed('t12(2)', '4'), question: 'normal' },
      question: 'Change the modulus to 16. What happens to the chain?',
      attempt: { modulus: '16' },
      explanation: tex`It gets longer, but it is always there. The quotient $\Gamma(2)/\Gamma(2^e)$ is a finite 2-group, so it is nilpotent, and every subgroup of a nilpotent group is subnormal.`,
    },
    {
      title: 'A test by primes',
      paragraphs: [
        tex`With the modulus 12 the same generator gives a group that is not even subnormal. Modulo 3 it is a small subgroup of $\mathrm{SL}(3,\mathbb Z/3)$, which is simple, so a chain of normal subgroups cannot leave the top.`,
        tex`The rule for $n\ge3$ is this: $H$ is subnormal exactly when every prime that divides its level also divides its scalar level.`,
      ],
      fields: { ...typed('t12(2)', '12'), question: 'normal' },
      question: 'Keep the modulus. For which $k$ does $t_{12}(k)$ give a group that is subnormal but not normal?',
      attempt: { generators: 't12(6)' },
      explanation: tex`The level is 12 whatever $k$ is, and the scalar level is $\gcd(k,12)$. That has both primes without being 12 just when $k\equiv6$ modulo 12.`,
    },
  ],
};
