/** Input past these limits is refused at once. */
export const LIMITS = {
  dimension: 16,
  generators: 10_000,
  entryDigits: 10_000,
  textLength: 2_000_000,
  nesting: 64,
  modulusBits: 256,
} as const;

export const DEFAULT_TIMEOUT_MS = 60_000;
export const DEFAULT_PROOF_MS = 2000;

const STEPS_PER_MS = 30;

/** The budget that a number of milliseconds names. */
export const stepsIn = (ms: number): number => ms * STEPS_PER_MS;
