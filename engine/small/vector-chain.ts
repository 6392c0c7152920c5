import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { apply, dot, identity, multiply, sameVector, transpose } from '../linear/integer-matrix.ts';
import { reducedBasis } from '../linear/reduced-form.ts';
import { ascending, product } from '../numbers/integers.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { generatorElement } from '../words/exact-element.ts';
import type { Orbit } from '../words/orbit.ts';
import { mixer } from './finiteness.ts';
import type { BaseChoices } from './vector-orbits.ts';
import { closes, columnOrbit, strongGenerators } from './vector-orbits.ts';

const LONGEST_ORBIT = 300_000;

/** The orbit of a basis vector under the elements that fix those before it. */
interface Level {
  readonly base: IntVector;
  readonly movers: ExactElement[];
  orbit: Orbit<IntVector>;
}

/**
 * A stabilizer chain of a finite group over Z, along a basis that is short for an invariant form. Short vectors have
 * short orbits. The orbit of any other vector is never listed: its inner products with these guide a backtrack search.
 */
export class VectorChain {
  private readonly levels: Level[];

  /** The form is positive definite, and `order` is that of the group. */
  constructor(
    generators: readonly IntMatrix[],
    private readonly form: IntMatrix,
    order: bigint,
    context: Context,
  ) {
    context.stage('following the orbits of short vectors');
    this.levels = transpose(reducedBasis(form, context)).map((base) => ({
      base,
      movers: [],
      orbit: columnOrbit(base, []),
    }));
    const draw = mixer(form.length, generators, context);
    while (product(this.levels.map(({ orbit }) => BigInt(orbit.points.length))) < order) this.absorb(draw(), context);
  }

  /** t⁻¹·x, for the transversal element t that takes the base to the point. */
  private back({ orbit, movers }: Level, point: number, x: IntMatrix): IntMatrix {
    return orbit.pathTo(point).reduceRight((rest, { generator }) => multiply(movers[generator].inverse, rest), x);
  }

  private absorb(g: IntMatrix, context: Context): void {
    let rest = g;
    for (const level of this.levels) {
      const image = apply(rest, level.base);
      if (level.orbit.numberOf(image) === undefined) {
        level.movers.push(generatorElement(rest, level.movers.length, context));
        level.orbit = columnOrbit(
          level.base,
          level.movers.map(({ matrix }) => matrix),
        );
        if (closes(level.orbit, (_, number) => number < LONGEST_ORBIT, context)) return;
        throw new Undecided(`Even short vectors have orbits of over ${LONGEST_ORBIT} points, past the limit.`);
      }
      rest = this.back(level, level.orbit.numberOf(image) as number, rest);
    }
  }

  private productsWith(u: IntVector, { orbit }: Level): IntVector {
    return apply(orbit.points, apply(this.form, u));
  }

  /** An element that takes v back to u, fixes the bases before `depth`, and takes the point to the base at `depth`. */
  private returnThrough(point: number, depth: number, u: IntVector, v: IntVector, context: Context): IntMatrix | null {
    const level = this.levels[depth];
    const rest = this.returning(depth + 1, u, this.back(level, point, transpose([v])).flat(), context);
    return rest && multiply(rest, this.back(level, point, identity(u.length)));
  }

  private returning(depth: number, u: IntVector, v: IntVector, context: Context): IntMatrix | null {
    context.checkpoint();
    if (sameVector(u, v)) return identity(u.length);
    if (depth === this.levels.length) return null;
    const [ofU, ofV] = [u, v].map((w) => this.productsWith(w, this.levels[depth]));
    if (!sameVector(ofU.toSorted(ascending), ofV.toSorted(ascending))) return null;
    for (const [point, value] of ofV.entries()) {
      const found = value === ofU[0] && this.returnThrough(point, depth, u, v, context);
      if (found) return found;
    }
    return null;
  }

  /** An element g with g·u = v. */
  transporter(u: IntVector, v: IntVector, context: Context): IntMatrix | null {
    const [normOfU, normOfV] = [u, v].map((w) => dot(w, apply(this.form, w)));
    return normOfU === normOfV ? this.returning(0, v, u, context) : null;
  }

  stabilizer(u: IntVector, context: Context): IntMatrix[] {
    const choices = this.levels.map((level, depth): BaseChoices => {
      const products = this.productsWith(u, level);
      return {
        base: level.base,
        points: level.orbit.points.filter((_, point) => products[point] === products[0]),
        joining: (point) => this.returnThrough(level.orbit.numberOf(point) as number, depth, u, u, context),
      };
    });
    return strongGenerators(choices, context);
  }
}
