import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { openFile } from './files.ts';

function choose({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  if (file) openFile(file);
  target.value = '';
}

export function OpenFile(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" title="Open a saved sheet, or a file of matrices" onClick={() => input.current?.click()}>
        Open
      </button>
      <input ref={input} type="file" hidden onChange={choose} />
    </>
  );
}
