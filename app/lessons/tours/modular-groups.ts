import { tex } from '../../components/formulas.ts';
import type { Lesson } from './lesson.ts';

export const MODULAR_GROUPS: Lesson = {
  id: 'modular-groups',
  title: tex`$\Gamma(N)$, $\Gamma_0(N)$ and $\Gamma_1(N)$`,
  summary: tex`The three families in $\mathrm{SL}(2,\mathbb Z)$, from $S$ and $T$ to cusps and genus.`,
  steps: [
    {
      title: 'Two matrices give all',
      paragraphs: [
        tex`Let the two matrices below act on a column. Then $T$ adds the lower entry to the upper, and $S$ swaps the two and changes a sign. These are the steps of Euclid’s algorithm.`,
        tex`So they take the first column of any matrix in $\mathrm{SL}(2,\mathbb Z)$ to $(1,0)$, and what is left is a power of $T$. Every matrix is therefore a [[word]] in $S$ and $T$.`,
      ],
      fields: {
        lines: ['S = [0, -1; 1, 0]', 'T = [1, 1; 0, 1]'],
        group: '<S, T>',
        question: 'member',
        matrix: '[2, 1; 7, 4]',
      },
      exercise: { asks: 'carrier', about: ['K = <S, T>', '1, 0', '5, 3'] },
      explanation: tex`The first column of $g$ is $v$, and the second is any solution of $5d-3b=1$, such as $b=3$, $d=2$. The other solutions are the matrices $gT^k$.`,
    },
    {
      title: 'The principal congruence subgroup',
      paragraphs: [
        tex`The matrices that are the identity modulo $N$ form the group $\Gamma(N)$. It is the kernel of reduction, which maps onto $\mathrm{SL}(2,\mathbb Z/N)$. So it is [[normal]], and its [[index]] is the order of that finite group.`,
        'Modulo a prime $p$, the first column is any of the $p^2-1$ nonzero vectors. Then $ad-bc=1$ is one linear equation for the second, with $p$ solutions.',
      ],
      fields: { lines: ['N = 2'], group: 'Gamma(N)' },
      exercise: { asks: 'index', about: ['K = Gamma(5)'] },
      explanation: tex`It is $5\cdot24=120$. For any $N$ the index is $N^3\prod(1-p^{-2})$, taken over the primes that divide $N$.`,
    },
    {
      title: 'Asking for less',
      paragraphs: [
        tex`The group $\Gamma_0(N)$ asks only that $c\equiv0$ modulo $N$. Its subgroup $\Gamma_1(N)$ asks also that $a\equiv d\equiv1$, and $\Gamma(N)$ that $b\equiv0$ as well.`,
        tex`Each is the kernel of a map on the one before: $d$ maps $\Gamma_0(N)$ onto the units modulo $N$, and $b$ maps $\Gamma_1(N)$ onto $\mathbb Z/N$. So the two steps have the indices $\varphi(N)$ and $N$.`,
      ],
      fields: { lines: ['N = 5', 'J = Gamma1(N)'], group: 'Gamma0(N)' },
      exercise: { asks: 'difference', about: ['K = Gamma0(7)', 'L = Gamma1(7)'] },
      explanation: tex`Take $c=7$ and any $a$ prime to 7 that is not 1 modulo 7, and solve $ad-7b=1$. With $a=2$, one solution is $b=1$, $d=4$. The matrix $-1$ will do too.`,
    },
    {
      title: 'A subgroup that is not normal',
      paragraphs: [
        tex`Modulo $N$, the matrices of $\Gamma_0(N)$ are those that keep the line through $(1,0)$. The cosets are the lines to which it can be sent, and modulo a prime $p$ there are $p+1$ of them.`,
        tex`A conjugate of $\Gamma_0(N)$ keeps another line, so for $N>1$ the group is not normal. The [[coset graph]] shows how $S$ and $T$ move the lines.`,
      ],
      fields: { lines: ['N = 5'], group: 'Gamma0(N)', picture: 'cosets' },
      exercise: { asks: 'conjugator', about: ['K = Gamma0(5)'] },
      explanation: tex`Try $g=S$. The matrix $T$ lies in $\Gamma_0(5)$, but $S^{-1}TS$ has $c=-1$. In fact every matrix outside $\Gamma_0(5)$ will do.`,
    },
    {
      title: 'Cusps',
      paragraphs: [
        tex`A matrix acts on the upper half-plane by $z\mapsto(az+b)/(cz+d)$, and likewise on $\mathbb Q\cup\{\infty\}$. The orbits of $H$ on that set are its [[cusp|cusps]], where the [[fundamental domain]] runs out to the boundary.`,
        tex`The width of a cusp counts the tiles that meet there. For a prime $p$, the group $\Gamma_0(p)$ has the cusps $\infty$ and $0$, of widths 1 and $p$. Together they account for all $p+1$ tiles.`,
      ],
      fields: { lines: ['N = 5'], group: 'Gamma0(N)' },
      exercise: { asks: 'cusps', about: ['K = Gamma0(6)'] },
      explanation: tex`Four. An element of $\Gamma_0(N)$ keeps the gcd of $N$ with the denominator of a fraction, and for squarefree $N$ it keeps nothing else. The widths are 1, 2, 3 and 6, with sum 12.`,
    },
    {
      title: 'The genus',
      paragraphs: [
        tex`Glue the paired sides of the domain and fill in the cusps, and a closed surface results. Euler’s formula gives its [[genus]] as $1+\mu/12-e_2/4-e_3/3-e_\infty/2$. Here $\mu$ counts the tiles, $e_\infty$ the cusps, and $e_2$ and $e_3$ the [[elliptic point|elliptic points]].`,
        tex`For $\Gamma_0(p)$, the number $e_2$ counts the roots of $x^2+1$ modulo $p$, and $e_3$ those of $x^2+x+1$. The first surface in the table that is no sphere has $N=11$.`,
      ],
      fields: { lines: ['N = 1..12'], group: 'Gamma0(N)' },
      exercise: { asks: 'genus', about: ['K = Gamma0(23)'] },
      explanation: tex`There are 24 tiles and 2 cusps. Neither 4 nor 3 divides $23-1$, so neither polynomial has a root. The genus is $1+2-1=2$.`,
    },
    {
      title: 'Generators',
      paragraphs: [
        tex`Euclid’s algorithm works inside $\Gamma_0(4)$ too. A power of $T$ makes $|a|<|c|/2$, and a power of $\left(\begin{smallmatrix}1&0\\4&1\end{smallmatrix}\right)$ makes $|c|<2|a|$. Equality cannot occur, as $a$ is odd and 4 divides $c$.`,
        tex`So $|c|$ falls until it is 0, and then the matrix is $\pm T^k$. The three matrices below generate $\Gamma_0(4)$.`,
      ],
      fields: { group: '<-I, T, t21(4)>' },
      exercise: { asks: 'generators', about: ['K = Gamma0(2)'] },
      explanation: tex`The same descent works with $T$, $-1$ and $U=\left(\begin{smallmatrix}1&0\\2&1\end{smallmatrix}\right)$. One can even leave out $-1$, which is $(UT^{-1})^2$.`,
    },
  ],
};
