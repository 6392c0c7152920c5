import type { Context } from '../../computation/context.ts';
import { unlessUndecided } from '../../computation/failures.ts';
import { lazy } from '../../computation/lazy.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { FiniteMatrixGroup } from '../../small/finite-matrix-group.ts';
import { definiteForm } from '../../small/finiteness.ts';
import type { SmallGroup } from '../../small/small-group.ts';
import { UnipotentGroup } from '../../small/unipotent-group.ts';
import type { Triangular } from '../../small/unitriangular.ts';
import { hirschLength, unitriangularForm } from '../../small/unitriangular.ts';
import type { Analysis } from './answers.ts';

/** Whether ⟨generators⟩ is finite or unipotent, and what follows from that. */
export class SmallFacts {
  constructor(
    private readonly n: number,
    /** Null for a group that is known to have finite index. */
    private readonly generators: (context: Context) => readonly IntMatrix[] | null,
  ) {}

  /** A positive definite form that the group keeps. Null for an infinite group. */
  readonly form = lazy((context): IntMatrix | null => {
    const generators = this.generators(context);
    return generators && definiteForm(this.n, generators, context);
  });

  readonly finite = lazy((context): FiniteMatrixGroup | null => {
    const form = this.form(context);
    return form && new FiniteMatrixGroup(this.generators(context) as IntMatrix[], form, context);
  });

  /** Null unless the group is unipotent. */
  readonly triangular = lazy((context): Triangular | null => {
    const generators = this.generators(context);
    return generators && unitriangularForm(this.n, generators, context);
  });

  /** Null for any other group, and for a unipotent one whose echelon form is out of reach. */
  readonly group = lazy((context): SmallGroup | null => {
    const triangular = this.triangular(context);
    return triangular ? unlessUndecided(() => new UnipotentGroup(triangular, context)) : this.finite(context);
  });

  figures(context: Context): Pick<Analysis, 'order' | 'isUnipotent' | 'hirschLength'> {
    const finite = this.finite(context);
    if (finite) return { order: finite.order };
    const triangular = this.triangular(context);
    return triangular ? { isUnipotent: true, hirschLength: hirschLength(triangular, context) } : {};
  }
}
