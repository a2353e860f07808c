/** docs/inference.md lists these. */
export const LIMITS = {
  fields: 5000,
  pairs: 1_000_000,
  depth: 32,
  /** Of a name or a value, only this many characters are compared. */
  comparedLength: 200,
} as const;
