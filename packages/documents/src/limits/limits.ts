/**
 * What one call may use. A template may come from anyone. `Infinity` lifts a limit. The defaults for
 * steps and text grow with the data: an input, a state or variables.
 */
export interface DocumentLimits {
  /** How deep a template, its calls, its includes or a value may nest. 256 by default. */
  readonly maxDepth?: number | undefined;
  /** The work of one call: values visited or made, calls and statements run. 10 million by default. */
  readonly maxSteps?: number | undefined;
  /** The characters of text that one call may build. 100 million by default. */
  readonly maxTextLength?: number | undefined;
}

export const DEFAULT_LIMITS = { maxDepth: 256, maxSteps: 10_000_000, maxTextLength: 100_000_000 };
