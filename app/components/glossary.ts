import { tex } from './formulas.ts';

/** The terms that open a definition in place. Mathematics stands between dollar signs. */
export const GLOSSARY = {
  index: tex`The index of $H$ in $G$ is the number of cosets $gH$: how many copies of $H$ it takes to fill $G$.`,
  level: tex`The level of $H$ is the least $r$ with $\Gamma(r)\le H$. Whether a matrix lies in $H$ depends only on its entries modulo the level.`,
  'GL level': tex`The GL level of a subgroup of $\mathrm{GL}(n,\mathbb Z/m)$ is the least $d$ such that it holds every invertible matrix that is 1 modulo $d$. The level asks only for those of determinant 1.`,
  'scalar level': tex`The scalar level is the largest $\ell$ such that every matrix of $H$ is a scalar matrix modulo $\ell$.`,
  'principal congruence subgroup': tex`$\Gamma(m)$ consists of the matrices of $\mathrm{SL}(n,\mathbb Z)$ that are congruent to the identity modulo $m$. It is the kernel of reduction modulo $m$.`,
  'congruence subgroup': tex`A congruence subgroup is one that contains some $\Gamma(m)$. For $n\ge3$ every subgroup of finite index is one; for $n=2$ most are not.`,
  normal: tex`$H$ is normal in $G$ if $g^{-1}Hg=H$ for every $g$ in $G$.`,
  subnormal: tex`$H$ is subnormal in $G$ if a finite chain $H=H_d\trianglelefteq\dots\trianglelefteq H_0=G$ leads up to $G$, each group normal in the next.`,
  defect:
    'The defect of a subnormal subgroup is the number of steps in its shortest chain. A proper normal subgroup has defect 1.',
  'normal closure':
    'The normal closure of $H$ is the smallest normal subgroup that contains $H$. The conjugates of $H$ generate it.',
  normalizer:
    'The normalizer of $H$ consists of all $g$ with $g^{-1}Hg=H$. It is the largest group in which $H$ is normal.',
  centralizer: 'The centralizer of $H$ consists of the matrices that commute with every element of $H$.',
  orbit: 'The orbit of $u$ is the set of all vectors to which elements of $H$ take $u$.',
  stabilizer: 'The stabilizer of $u$ is the subgroup of all elements of $H$ that leave $u$ where it is.',
  residues: tex`The residues of an orbit are its vectors reduced modulo $m$, where $H$ contains $\Gamma(m)$. A finite orbit is counted as it is.`,
  blocks: tex`A block is an orbit of $\Gamma(m)$ on vectors. As $H$ contains $\Gamma(m)$, the infinite orbit of $u$ is made of finitely many blocks.`,
  'planar index': tex`For $n=3$, a matrix that fixes $u$ acts on the plane $\mathbb Q^3/\mathbb Qu$. The stabilizer so gives a subgroup of $\mathrm{SL}(2,\mathbb Z)$, and the planar index is the index of that.`,
  primitive:
    'An integer vector is primitive if the greatest common divisor of its entries is 1. A vector modulo $m$ is primitive if no prime of $m$ divides it.',
  unipotent: 'A group is unipotent if, in some basis, all its matrices are upper triangular with ones on the diagonal.',
  'Hirsch length':
    'A unipotent group is built up from infinite cyclic groups, one on top of another. The Hirsch length counts them.',
  free: 'A group is free if it has generators that satisfy no relation. Their number is its rank.',
  'type of a matrix': tex`A matrix of $\mathrm{SL}(2,\mathbb Z)$ other than the central $\pm1$ is elliptic, parabolic or hyperbolic as its trace is below, equal to or above 2 in absolute value. One of determinant $-1$ is a reflection if its trace is 0, and otherwise a glide reflection.`,
  transvection: tex`A transvection is a shear: it fixes a hyperplane and slides everything else along it. The simplest is $t_{ij}(m)$, the identity with an extra $m$ in row $i$, column $j$.`,
  word: 'A word is a product of the generators and their inverses. A long one is written in lines, each of which may use the lines before it.',
  closure: tex`The closure of $H$ is the smallest congruence subgroup that contains $H$. No reduction modulo any $m$ can tell the two apart.`,
  'Zariski dense': tex`$H$ is Zariski dense if every polynomial in the matrix entries that vanishes on $H$ vanishes on all of $\mathrm{SL}(n)$. A subgroup of finite index always is.`,
  thin: 'A thin group is Zariski dense and yet has infinite index.',
  cusp: tex`A cusp of $H$ is an orbit of $H$ on $\mathbb Q\cup\{\infty\}$. Its width is the number of tiles of a fundamental domain that meet there.`,
  'elliptic point': tex`An elliptic point is an orbit of points of the upper half-plane that some element of $H$ other than $\pm1$ fixes. Its order is 2 or 3.`,
  genus:
    'The genus is the number of handles of the surface that is made by gluing the paired sides of a fundamental domain and filling in the cusps.',
  'fundamental domain':
    'A fundamental domain is a region of the upper half-plane that holds one point of each orbit of $H$, apart from repeats on its boundary.',
  'coset graph':
    'The coset graph has a point for each coset of $H$, and an arrow for each generator of the whole group, showing where it takes that coset.',
} as const;

export type GlossaryTerm = keyof typeof GLOSSARY;
