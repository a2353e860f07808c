/** docs/inference.md lists these. */
export const LIMITS = {
  fields: 5000,
  pairs: 1_000_000,
  depth: 32,
  sampleSize: 100_000,
  /** Of a name or a value, only this many characters are compared. */
  comparedLength: 200,
} as const;

export const DEFAULT_SAMPLE_SIZE = 1000;
