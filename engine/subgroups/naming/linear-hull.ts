import type { Deadline } from '../../computation/context.ts';
import type { LinearCongruence } from '../../congruence/conditions/linear-congruence.ts';
import { MatrixModule } from '../../congruence/conditions/matrix-module.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import {
  addMultiple,
  buildMatrix,
  multiply,
  reduceMatrix,
  trace,
  transpose,
  unflatten,
} from '../../linear/integer-matrix.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { valueOfPower } from '../../numbers/factor.ts';
import { centeredMod, content, mod } from '../../numbers/integers.ts';

/** The span J of H − 1 modulo a prime power. It is closed under products. */
export class LinearHull {
  /** The linear forms that vanish on J, as matrices of coefficients written row after row. */
  readonly forms: MatrixModule;
  /** Some of the g − 1, which generate J as a ring. */
  readonly ringGenerators: IntMatrix[] = [];

  constructor(
    readonly n: number,
    readonly power: PrimePower,
    generators: readonly IntMatrix[],
    deadline: Deadline,
  ) {
    const q = valueOfPower(power);
    const span = new MatrixModule(n, q);
    const spanning: IntMatrix[] = [];
    const offer = (x: IntMatrix): boolean => {
      const reduced = reduceMatrix(x, q);
      return span.add(reduced.flat(), deadline) && spanning.push(reduced) > 0;
    };
    for (const g of generators) {
      const x = buildMatrix(n, (i, j) => mod(g[i][j] - BigInt(i === j), q));
      if (!offer(x)) continue;
      this.ringGenerators.push(x);
      const known = spanning.length - 1;
      for (const [i, y] of spanning.entries())
        for (const z of i < known ? [x] : this.ringGenerators) offer(multiply(y, z));
    }
    this.forms = MatrixModule.kernel(
      n,
      q,
      span.basis.map(({ row }) => row),
      deadline,
    );
  }

  /** Congruences that imply all those which H satisfies modulo the prime power. They are in reduced echelon form. */
  congruences(deadline: Deadline): LinearCongruence[] {
    const { n, forms } = this;
    const basis = forms.basis.sort((a, b) => a.pivot - b.pivot);
    const implied = new MatrixModule(n, forms.q);
    return basis
      .map(({ row }, i) =>
        basis
          .slice(i + 1)
          .reduce(
            (form, later) => forms.plusMultiple(form, -form[later.pivot] / later.row[later.pivot], later.row),
            row,
          ),
      )
      .filter((form) => implied.add(form, deadline))
      .map((form) => {
        const common = content([forms.q, ...form]);
        const modulus = forms.q / common;
        const coefficients = unflatten(
          form.map((c) => centeredMod(c / common, modulus)),
          n,
        );
        return { coefficients, constant: centeredMod(trace(coefficients), modulus), modulus };
      });
  }

  /** The x with xy − yx in J for all y in J. That is a derivation in y, so the ring's generators are enough. */
  normalizer(deadline: Deadline): MatrixModule {
    const { n, forms } = this;
    const conditions = this.ringGenerators.map(transpose).flatMap((y) =>
      forms.basis.map(({ row }) => {
        const form = unflatten(row, n);
        return addMultiple(multiply(form, y).flat(), -1n, multiply(y, form).flat());
      }),
    );
    return MatrixModule.kernel(n, forms.q, conditions, deadline);
  }
}
