import { tex } from '../../components/formulas.ts';
import { typed } from '../../examples/groups.ts';
import { inSpace, type Lesson } from './lesson.ts';

const LINE = '[*, *, *; 0, *, *; 0, *, *]';
const FLAG = '[*, *, *; 0, *, *; 0, 0, *]';

export const CONDITIONS: Lesson = {
  id: 'conditions',
  title: tex`Congruence conditions in $\mathrm{SL}(3,\mathbb Z)$`,
  summary: 'Which conditions on the entries give a group, and how to count its cosets.',
  steps: [
    {
      title: 'Keeping a line',
      paragraphs: [
        tex`Ask that $g_{21}\equiv g_{31}\equiv0$ modulo a prime $p$. Then $g$ takes $(1,0,0)$ to a multiple of itself modulo $p$. The matrices that keep something always form a group, and this one is called $\Gamma_0(p)$.`,
        'Its [[index]] is the number of lines to which that line can be sent, and it can be sent to any. Modulo 2 there are seven.',
      ],
      fields: { lines: ['p = 2'], group: `${LINE} mod p`, picture: 'cosets' },
      exercise: { asks: 'index', about: [inSpace('K = Gamma0(5)')] },
      explanation:
        'There are $p^3-1$ nonzero vectors, and each line holds $p-1$ of them. That makes $p^2+p+1$ lines, or 31 for $p=5$.',
    },
    {
      title: 'Not every condition gives a group',
      paragraphs: [
        tex`The condition $g_{21}\equiv0$ alone gives no group. The [[transvection|transvections]] $t_{23}(1)$ and $t_{31}(1)$ both meet it, but their product has $g_{21}=1$.`,
        tex`The conditions $g_{31}\equiv g_{32}\equiv0$ do give one, for they say that $g$ keeps the plane of the first two axes. There are as many planes as lines, so the index is again $p^2+p+1$.`,
      ],
      fields: { n: 3, lines: ['p = 2'], group: 'g31 = g32 = 0 mod p' },
      exercise: { asks: 'difference', about: [inSpace('K = Gamma0(2)'), inSpace('L = g31 = g32 = 0 mod 2')] },
      explanation:
        'The matrix must keep the first axis and tilt the second out of the plane. The simplest is $t_{32}(1)$, typed «t32(1)». Two groups of the same index need not be equal.',
    },
    {
      title: 'A line in a plane',
      paragraphs: [
        'Impose both sets of conditions, and $g$ is upper triangular modulo $p$. It keeps a line together with a plane through that line. Such a pair is called a flag.',
        tex`A change of basis takes any flag to any other, so the index counts the flags. Modulo 2 each of the seven lines lies in three planes, and $7\cdot3=21$.`,
      ],
      fields: { lines: ['p = 2'], group: `${FLAG} mod p` },
      exercise: { asks: 'index', about: [`K = ${FLAG} mod 3`] },
      explanation: tex`The planes through a line are the lines of a quotient of dimension 2, and there are $p+1$ of those. So there are $(p^2+p+1)(p+1)$ flags, and $13\cdot4=52$.`,
    },
    {
      title: 'Two moduli',
      paragraphs: [
        'The group below keeps a line modulo 2 and a plane modulo 3. By the Chinese remainder theorem the two demands do not interfere.',
        tex`So the indices multiply, to $7\cdot13=91$. Every matrix that is the identity modulo 6 meets both demands, and no smaller modulus ensures that: the [[level]] is 6.`,
      ],
      fields: { n: 3, group: 'g21 = g31 = 0 mod 2, g31 = g32 = 0 mod 3', picture: 'divisors' },
      exercise: { asks: 'level', about: [inSpace('K = g21 = g31 = 0 mod 4, g31 = g32 = 0 mod 6')] },
      explanation: tex`The group holds $\Gamma(12)$. And if it holds $\Gamma(r)$, then it holds $t_{31}(r)$, so both 4 and 6 divide $r$. The level is their least common multiple, and not their product.`,
    },
    {
      title: 'From generators to conditions',
      paragraphs: [
        tex`A group that contains $\Gamma(3)$ is known by its matrices modulo 3. The commutator of $t_{12}(1)$ and $t_{23}(1)$ is $t_{13}(1)$, so those two give all 27 upper triangular matrices with ones on the diagonal.`,
        tex`The group below is therefore the pattern «[1,*,*; 0,1,*; 0,0,1] mod 3», in which a star is any entry. Its index is $5616/27=208$.`,
      ],
      fields: typed('t12(1), t23(1)', '3'),
      exercise: { asks: 'conditions', about: [inSpace('K = <t12(1), t13(1), Gamma(3)>')] },
      explanation:
        'These two commute, and their products change only the first row. The group is «[1,*,*; 0,1,0; 0,0,1] mod 3».',
    },
  ],
};
