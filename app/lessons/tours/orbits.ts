import { tex } from '../../components/formulas.ts';
import { inSpace, type Lesson } from './lesson.ts';

export const ORBITS: Lesson = {
  id: 'orbits',
  title: 'Orbits',
  summary: 'Which vectors can be carried to which, and what stays put.',
  steps: [
    {
      title: 'The whole group',
      paragraphs: [
        tex`An integer matrix cannot lessen the greatest common divisor of the entries of a vector, and neither can its inverse. So $\mathrm{SL}(3,\mathbb Z)$ preserves the gcd.`,
        'That is the only obstacle: Euclid’s algorithm, done with row operations, takes any [[primitive]] vector to $(1,0,0)$. The modulus 1 below makes $H$ the whole group.',
      ],
      fields: { n: 3, modulus: '1', question: 'orbit', u: '1, 0, 0', v: '6, 10, 15' },
      question:
        'Any two entries of $v$ have a common factor, and still it can be reached. Change one entry by 1 so that it cannot.',
      attempt: { v: '6, 10, 14' },
      explanation:
        'Make the last entry even, and the gcd is 2. The whole group has one [[orbit]] of integer vectors for each value of the gcd.',
    },
    {
      title: 'Congruences',
      paragraphs: [
        tex`A matrix of $\Gamma(5)$ changes no vector modulo 5, which is a second obstacle. For primitive vectors there is no third: if they agree modulo $m$, some element of $\Gamma(m)$ takes one to the other.`,
        'The page finds such a matrix. Check that it is the identity modulo 5, and look at its first column.',
      ],
      fields: { n: 3, modulus: '5', question: 'orbit', u: '1, 0, 0', v: '6, 10, 15' },
      question: tex`For which $m$ can $\Gamma(m)$ take $u$ to $-u$?`,
      exercise: { asks: 'carrier', about: [inSpace('K = Gamma(2)'), '1, 0, 0', '-1, 0, 0'] },
      attempt: { v: '-1, 0, 0' },
      explanation: tex`It needs $-1\equiv1$ modulo $m$, so only $m=1$ and $m=2$ can. The diagonal matrix with the entries $-1,-1,1$ does it; the second sign keeps the determinant 1.`,
    },
    {
      title: 'A trap',
      paragraphs: [
        tex`The vectors $(5,0,0)$ and $(5,5,0)$ have the same gcd, and they agree modulo 5. Yet $\Gamma(5)$ cannot take one to the other.`,
        'A matrix that did so would take $(1,0,0)$ to $(1,1,0)$. One has to divide by the gcd first, and only then reduce.',
      ],
      fields: { n: 3, modulus: '5', question: 'orbit', u: '5, 0, 0', v: '5, 5, 0' },
      question: 'What is the least positive $k$ for which $v=(5,k,0)$ can be reached?',
      attempt: { v: '5, 25, 0' },
      explanation: tex`After dividing by 5 we need $(1,k/5,0)\equiv(1,0,0)$ modulo 5, so $k=25$. Any congruence subgroup is handled in this way: compare the gcds, divide, and search one finite orbit.`,
    },
    {
      title: 'Rows or columns',
      paragraphs: [
        'A matrix can act on a column from the left, or on a row from the right. Books mostly use columns; GAP and Magma use rows. For one and the same group the two give different orbits.',
        'Every matrix of the group below has first column $(1,0,0)$ modulo 3. So as a column, $u$ cannot move at all modulo 3.',
      ],
      fields: { n: 3, modulus: '3', group: 'Gamma1(m)', question: 'orbit', u: '1, 0, 0', v: '1, 1, 0' },
      question: 'Switch to rows. Which rows can $(1,0,0)$ reach now?',
      attempt: { action: 'row' },
      explanation:
        'The row $ug$ is the first row of $g$, and only its first entry is constrained. So $u$ reaches every primitive row that starts with 1 modulo 3.',
    },
    {
      title: 'What stays put',
      paragraphs: [
        tex`The [[stabilizer]] of $(1,0,0)$ in $\Gamma(m)$ has two parts. The rest of the first row is a free choice of multiples of $m$, which gives a lattice of transvections. The lower right block is any matrix of $\Gamma(m)$ for $n=2$.`,
        tex`So a question about $\mathrm{SL}(3,\mathbb Z)$ has led to $\mathrm{SL}(2,\mathbb Z)$, where life is different.`,
      ],
      fields: { n: 3, modulus: '3', question: 'stabilizer', u: '1, 0, 0' },
      question: tex`Change the modulus to 7. The group $\Gamma(7)$ itself has 8 generators. Does its stabilizer need fewer, or more?`,
      attempt: { modulus: '7' },
      explanation: tex`Many more. For $m\ge3$ the blocks form a free group of rank $1+|\mathrm{SL}(2,\mathbb Z/m)|/12$, which grows about as $m^3$. A subgroup can need far more generators than the group around it.`,
    },
  ],
};
