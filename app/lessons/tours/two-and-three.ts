import { tex } from '../../components/formulas.ts';
import { elementary, fromMatrices, rho, typed } from '../../examples/groups.ts';
import type { Lesson } from './lesson.ts';

// biome-ignore format: matrices on one line.
const NOT_CONGRUENCE = fromMatrices([[[0, -1], [1, 0]], [[-1, 0], [3, -1]], [[-5, 4], [6, -5]]]);

export const TWO_AND_THREE: Lesson = {
  id: 'two-and-three',
  title: '$n=2$ against $n=3$',
  summary: 'The same recipe gives opposite results, and congruences stop telling the truth.',
  steps: [
    {
      title: 'Two shears in the plane',
      paragraphs: [
        tex`In $\mathrm{SL}(2,\mathbb Z)$, take the shears $t_{12}(2)$ and $t_{21}(2)$, with no modulus. Sanov showed that they generate a free group: no reduced word in them is the identity.`,
        tex`It has finite [[index]], and it is nearly $\Gamma(2)$. But a free group has no element of order 2.`,
      ],
      fields: { ...typed('t12(2), t21(2)'), n: 2, question: 'member', matrix: '-I' },
      question: 'Add «-I» to the generators, and watch the index and the [[fundamental domain]].',
      exercise: { asks: 'conditions', about: ['K = <t12(2), t21(2), -I>'] },
      attempt: { generators: 't12(2), t21(2), -I' },
      explanation: tex`The index halves, and the group is now $\Gamma(2)$. The picture stays the same, because $-1$ moves no point of the half-plane. That is why the page gives the index in $\mathrm{PSL}(2,\mathbb Z)$ too.`,
    },
    {
      title: 'A little larger, and it all falls apart',
      paragraphs: [
        'Replace 2 by 3. The group is still free, but now its index is infinite. Each shear throws vectors so far towards its own axis that most matrices are never reached.',
        tex`The same holds for $t_{12}(m)$ and $t_{21}(m)$ with any $m\ge3$.`,
      ],
      fields: { ...typed('t12(3), t21(3)'), n: 2 },
      question: tex`Add «Gamma(9)» to the generators, and the index is finite. Does that mean that the two shears generate $\Gamma(9)$ after all?`,
      attempt: { modulus: '9' },
      explanation: tex`No. A modulus adds all of $\Gamma(9)$ to the generators, so it makes a new and far larger group. It is never evidence about the old one.`,
    },
    {
      title: 'The same shears in space',
      paragraphs: [
        'Now take the six shears $t_{ij}(3)$ for $n=3$, again with no modulus. The page proves that the index is finite.',
        'The third dimension brings relations. With three different indices, the commutator of $t_{ij}(a)$ and $t_{jk}(b)$ is $t_{ik}(ab)$. So the group is far from free, and its shears breed more shears.',
      ],
      fields: { ...elementary(3, 3), modulus: '', question: 'member', matrix: '[t12(3), t23(3)]' },
      question: 'Is there a size at which it falls apart, as in the plane? The shears by 10 generate «E(3,10)».',
      exercise: { asks: 'level', about: ['K = E(3,10)'] },
      attempt: { generators: elementary(3, 10).generators, matrix: '[t12(10), t23(10)]' },
      explanation: tex`There is none. For $n\ge3$ the shears by $m$ always generate a group that contains $\Gamma(m^2)$. Its diagonal entries are 1 modulo $m^2$, so no smaller modulus will do.`,
    },
    {
      title: 'A subgroup that no modulus can see',
      paragraphs: [
        tex`Back in $\mathrm{SL}(2,\mathbb Z)$, the group below has small finite index and yet contains no $\Gamma(m)$ at all. It is not a [[congruence subgroup]]. Fricke and Pick found the first such groups in the 1880s.`,
        tex`They are the rule. The group $\mathrm{SL}(2,\mathbb Z)$ is almost free, so it has a vast supply of finite quotients, and few of them come from reducing entries.`,
      ],
      fields: NOT_CONGRUENCE,
      question:
        'Hunt for it with congruences: add «Gamma(12)» to the generators, or «Gamma(60)», or any that you like. Can you make the index come back?',
      attempt: { modulus: '60' },
      explanation:
        'You cannot. With a modulus you get a congruence subgroup above $H$, and since $H$ is not one, it is always strictly larger. The least of them is the [[closure]] of $H$.',
    },
    {
      title: 'In three dimensions, nothing hides',
      paragraphs: [
        tex`For $n\ge3$ every subgroup of finite index contains some $\Gamma(m)$. This is the congruence subgroup property, proved in the 1960s by Mennicke, and by Bass, Lazard and Serre.`,
        tex`The reason is short, given one hard fact. A subgroup of finite index contains a normal one, which holds some power $t_{12}(m)$ and all its conjugates. The hard fact is that these generate $\Gamma(m)$. Below, the page finds $m$ from the generators alone.`,
      ],
      fields: rho(0),
      question:
        'Read off the [[level]], and add «Gamma(66)» to the generators, or the same for any other multiple of it. What changes?',
      attempt: { modulus: '66' },
      explanation: tex`Nothing, since $H$ contained that $\Gamma(m)$ already. For $n\ge3$, a subgroup of finite index is wholly known from one finite shadow.`,
    },
  ],
};
