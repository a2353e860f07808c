/** A spec may come from anyone, so its size and the work that it asks for are bounded. docs/specs.md lists these. */
export const LIMITS = {
  specValues: 1_000_000,
  specDepth: 128,
  models: 1000,
  fields: 10_000,
  /** Transformers and rules: in one list, and in all. */
  listedSteps: 100,
  steps: 50_000,
  pathLength: 1000,
  mistakes: 1000,
  expressionLength: 4000,
  allExpressionsLength: 1_000_000,
  expressionDepth: 200,
  /** For one evaluation: the operations that its filters run, or the values in what it gives. */
  expressionSteps: 10_000_000,
  /** With counts written out: one pattern, and all of a spec. Larger ones need the engine that backtracks. */
  patternSize: 20_000,
  allPatternsSize: 1_000_000,
  textLength: 50_000_000,
} as const;
