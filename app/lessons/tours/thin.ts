import { tex } from '../../components/formulas.ts';
import { beta, fromMatrices, typed } from '../../examples/groups.ts';
import { inSpace, type Lesson } from './lesson.ts';

// biome-ignore format: matrices on one line.
const TRIANGLE = fromMatrices([[[0, 0, 1], [1, 0, 0], [0, 1, 0]], [[1, 8, 12], [0, -5, -7], [0, 3, 4]]]);

export const THIN: Lesson = {
  id: 'thin',
  title: 'Thin groups',
  summary: 'Groups that pass every finite test, and still have infinite index.',
  steps: [
    {
      title: 'Small for a visible reason',
      paragraphs: [
        'Given some matrices, do they generate a group of finite [[index]]? Sometimes it is plain that they do not. The two below are upper triangular, and so is every product of them.',
        'Such a group satisfies polynomial equations, here $g_{21}=g_{31}=g_{32}=0$, that the whole group does not. A group with no such equations is [[Zariski dense]], and finite index is impossible without that.',
      ],
      fields: typed('t12(1), t23(1)'),
      question:
        'One more transvection can destroy every equation. Look for it among the matrices that the group lacks, and add it to the generators.',
      exercise: { asks: 'outsider', about: [inSpace('K = <t12(1), t23(1)>')] },
      attempt: { generators: 't12(1), t23(1), t31(1)' },
      explanation: tex`Any matrix with an entry below the diagonal lies outside. With $t_{31}(1)$ the group is all of $\mathrm{SL}(3,\mathbb Z)$. The commutator of $t_{ij}(1)$ and $t_{jk}(1)$ is $t_{ik}(1)$, so three transvections in a cycle give the other three.`,
    },
    {
      title: 'Dense groups have full shadows',
      paragraphs: [
        tex`A dense group reduces onto the whole of $\mathrm{SL}(3,\mathbb Z/p)$ for all but finitely many primes $p$. More is true: its shadows are those of one congruence subgroup, its [[closure]]. This is strong approximation, due to Matthews, Vaserstein and Weisfeiler.`,
        'The page computes the closure, and then looks for a proof that $H$ is all of it. For the group below it finds one.',
      ],
      fields: beta(1),
      question:
        'Add «Gamma(7)» to the generators, and then try 2, 3, 5 and 101 in place of 7. For which of them is the shadow not everything?',
      attempt: { modulus: '7' },
      explanation: tex`Only for a prime that divides the level. For any other, $H$ and $\Gamma(p)$ together give the whole group, and the index is 1.`,
    },
    {
      title: 'A perfect disguise',
      paragraphs: [
        'This group is dense too, and has a closure like any other. But Long, Reid and Thistlethwaite showed that it is a copy of the group of rotations of a tiling of the hyperbolic plane by triangles.',
        tex`A subgroup of finite index in $\mathrm{SL}(3,\mathbb Z)$ contains two independent commuting shears, and a triangle group has no copy of $\mathbb Z^2$. So the index is infinite. A dense group of infinite index is called [[thin]]. The page does not know that theorem, and says only what it can prove.`,
      ],
      fields: { ...TRIANGLE, question: 'member', matrix: '(a*b)^4' },
      question:
        'The matrix $g$ in the question shows that $ab$ is a rotation of finite order. Find the orders of $a$ and $b$ in the same way.',
      attempt: { matrix: 'b^3' },
      explanation: tex`Both have order 3, and $ab$ has order 4. They turn the tiling about the corners of a triangle with angles $\pi/3$, $\pi/3$ and $\pi/4$.`,
    },
    {
      title: 'Yes, no, and undecided',
      paragraphs: [
        'Even for a thin group, much can be proved. A matrix outside the closure is outside $H$, as with this $g$. A matrix that turns out to be a [[word]] in the generators is inside.',
        'Between these lies a gap, where every shadow says yes and no word turns up. No algorithm is known that decides whether a dense group is thin.',
      ],
      fields: { ...TRIANGLE, question: 'member', matrix: 't12(1)' },
      question: 'Read the level $r$ of the closure, and ask about $t_{12}(r)$. Why can no congruence rule it out?',
      attempt: { matrix: 't12(7)' },
      explanation: tex`It lies in $\Gamma(r)$, and so in the closure: modulo every $m$ it agrees with some element of $H$. The search for a word ends without one, and that proves nothing. “Undecided” is the honest answer, and it is not “no”.`,
    },
  ],
};
