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

/** The rate at which `proofMs` and other milliseconds name a budget of steps. */
export const STEPS_PER_MS = 18_000;
