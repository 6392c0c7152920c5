import { tex } from '../../components/formulas.ts';
import { elementary } from '../../examples/groups.ts';
import { inSpace, type Lesson } from './lesson.ts';

const SHEARS = elementary(3, 3);
const MISSING = '[4,3,0; -3,-2,0; 0,0,1]';

export const ELEMENTARY: Lesson = {
  id: 'elementary',
  title: tex`Why $E(n,m)$ is not $\Gamma(m)$`,
  summary: tex`The obvious generators of $\Gamma(m)$ fall short, and we can see by how much.`,
  steps: [
    {
      title: 'A natural guess',
      paragraphs: [
        tex`Row reduction shows that the [[transvection|transvections]] $t_{ij}(1)$ generate $\mathrm{SL}(3,\mathbb Z)$. So one expects the $t_{ij}(m)$ to generate $\Gamma(m)$. Call the group that they do generate $E(3,m)$.`,
        tex`For $n\ge3$ it is a theorem that $E(n,m)$ contains $\Gamma(m^2)$, so the modulus $3^2$ below adds nothing. If the guess were right, the [[level]] would be 3. Look at it.`,
      ],
      fields: SHEARS,
      question: tex`Change the modulus to 3, which turns $H$ into $\Gamma(3)$ itself. By what factor does the index drop?`,
      attempt: { modulus: '3' },
      explanation: tex`By $3^2$. So $E(3,3)$ is a proper subgroup of $\Gamma(3)$, and the next steps find what it lacks.`,
    },
    {
      title: 'What is missing',
      paragraphs: [
        tex`Modulo $m^2$ we have $(1+mX)(1+mY)\equiv1+m(X+Y)$. Each generator has an $X$ with zeros on the diagonal, and so has every sum. So all of $E(3,m)$ has ones on the diagonal modulo $m^2$.`,
        tex`The matrix $g$ in the question lies in $\Gamma(3)$. But its diagonal is $4,-2,1$, and that is not $1,1,1$ modulo 9.`,
      ],
      fields: { ...SHEARS, question: 'member', matrix: MISSING },
      question: 'Which power of $g$ is the first to lie in $H$? Put «^2» or «^3» after the matrix.',
      attempt: { matrix: `${MISSING}^3` },
      explanation: tex`The cube. With $g=1+3X$ we have $g^k\equiv1+3kX$ modulo 9, and the diagonal of $kX$ vanishes modulo 3 just when 3 divides $k$.`,
    },
    {
      title: 'Filling the layer',
      paragraphs: [
        tex`The tower shows the gap. The layer $\Gamma(3)/\Gamma(9)$ consists of the traceless matrices $X$ modulo 3, and has 8 dimensions. The six transvections fill the six off the diagonal.`,
        'Here the matrix of the last step has been added as a seventh generator.',
      ],
      fields: { ...SHEARS, generators: `${SHEARS.generators}, ${MISSING}` },
      question: 'One dimension is left. Below, $L$ is this group, with its seventh generator written as a conjugate.',
      exercise: { asks: 'difference', about: [inSpace('K = Gamma(3)'), inSpace('L = <E(3,3), t12(3)^t21(1)>')] },
      attempt: { generators: `${SHEARS.generators}, ${MISSING}, [1,0,0; 0,4,3; 0,-3,-2]` },
      explanation: tex`The same block, moved down the diagonal, will do. In general $E(n,m)$ lacks the $n-1$ diagonal dimensions, so its index in $\Gamma(m)$ is $m^{n-1}$. With $n-1$ such blocks added, $n^2-1$ matrices generate $\Gamma(m)$ for $n\ge3$.`,
    },
    {
      title: 'Conjugates close the gap',
      paragraphs: [
        'The missing matrix is no stranger. It is $t_{12}(3)$ in another basis: its conjugate by $t_{21}(1)$, typed below as «t12(3)^t21(1)».',
        tex`So the trouble with $E(3,3)$ is that it favours the coordinate axes. It is not [[normal]], while $\Gamma(3)$, being a kernel, is.`,
      ],
      fields: { ...SHEARS, question: 'member', matrix: 't12(3)^t21(1)' },
      question: 'The [[normal closure]] of one transvection holds all its conjugates.',
      exercise: { asks: 'conditions', about: [inSpace('K = normalClosure(<t12(3), Gamma(9)>)')] },
      attempt: { generators: 't12(3)', question: 'normal' },
      explanation: tex`All of $\Gamma(3)$. For $n\ge3$ the conjugates of $t_{12}(m)$ generate $\Gamma(m)$, even without the help of a modulus. This theorem of Mennicke is the heart of the lesson on $n=2$ and $n=3$.`,
    },
  ],
};
