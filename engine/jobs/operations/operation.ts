import type { PageOp as Op, PageSignatures as Signatures } from '../format/page.ts';
import type { WithFractions } from '../format/values.ts';
import type { Fields } from '../reading/fields.ts';
import type { JobContext } from '../reading/open-group.ts';

export interface Operation<K extends Op> {
  /** Beside `op`, `timeoutMs`, `seed` and `verify`. */
  readonly fields: Fields<Signatures[K]['takes']>;
  run(job: Signatures[K]['takes'], context: JobContext): WithFractions<Signatures[K]['gives']>;
}

export type Operations<Names extends Op> = { readonly [K in Names]: Operation<K> };
