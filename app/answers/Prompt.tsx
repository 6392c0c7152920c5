import type { ReactNode } from 'react';
import type { Page } from '../document/sheet.ts';
import { editInputs } from '../document/store.ts';

/** Says what a question is waiting for, and offers to fill it in. */
export function Prompt({ sample, children }: { sample: Page['inputs']; children: ReactNode }): ReactNode {
  return (
    <p className="small hint">
      {children}{' '}
      <button type="button" onClick={() => editInputs(sample)}>
        Fill in a sample
      </button>
    </p>
  );
}
