import type { MappingSpec } from '@mapwright/specs';

/** What one scorer found. Evidence is in log-odds, after its weight: above 0 speaks for the pair. */
export interface Evidence {
  evidence: number;
  reasoning: string;
}

/** A source field and the target field that it should fill. */
export interface InferredMapping {
  source: string;
  target: string;
  /** From 0 to 1. It falls when another pairing fits nearly as well. */
  confidence: number;
  /** By the name of each scorer that had something to say. */
  breakdown: Record<string, Evidence>;
  /** The main reasons, in one line. */
  reasoning: string;
}

/** The options of `toSpec`. */
export interface SpecOptions {
  /** For a model as the target: write what `map(…, Model)` reads, in place of its properties. */
  readonly asInput?: boolean | undefined;
}

/** A proposed mapping. It is plain JSON but for `toSpec`. */
export interface Inference {
  /** In the order of the source's fields. */
  mappings: InferredMapping[];
  unmappedSource: string[];
  unmappedTarget: string[];
  /**
   * By name, for each field that has no partner of confidence 0.9 or more: up to three pairs that it might be in, the
   * likeliest first. A field for which nothing speaks has none.
   */
  candidates: {
    source: Record<string, InferredMapping[]>;
    target: Record<string, InferredMapping[]>;
  };
  /** What to look at before the spec is used. */
  warnings: string[];
  /** A spec for `loadMapping`, from the source's records to the target's shape and types. */
  toSpec: (options?: SpecOptions) => MappingSpec;
}
