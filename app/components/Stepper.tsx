import type { ReactNode } from 'react';

interface StepperProps {
  /** What is stepped, for the names of the buttons. */
  name: string;
  /** An integer. */
  value: string;
  least?: bigint;
  onChange(value: string): void;
}

export function Stepper({ name, value, least, onChange }: StepperProps): ReactNode {
  const step = (by: bigint): void => {
    const next = BigInt(value) + by;
    if (least === undefined || next >= least) onChange(String(next));
  };
  return (
    <span className="stepper">
      <button type="button" aria-label={`Decrease ${name}`} onClick={() => step(-1n)}>
        −
      </button>
      <button type="button" aria-label={`Increase ${name}`} onClick={() => step(1n)}>
        +
      </button>
    </span>
  );
}
