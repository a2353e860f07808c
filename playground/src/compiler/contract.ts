export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface CompilerError extends Span {
  readonly message: string;
}

export interface Named extends Span {
  readonly name: string;
}

/** A class or a variable at the top of the model. */
export interface Declared extends Named {
  readonly members: readonly Named[];
}

export interface Compiled {
  readonly syntaxErrors: readonly CompilerError[];
  /** CommonJS that ends by exporting everything in the outline as `DECLARED`. */
  readonly code: string;
  readonly sourceMap: string;
  readonly outline: readonly Declared[];
}

export const DECLARED = '__declared';

export interface Completion {
  readonly label: string;
  readonly type: string;
}

/** What the compiler's worker can be asked. */
export interface CompilerCalls {
  load(declarations: Readonly<Record<string, string>>): void;
  compile(model: string): Compiled;
  typeErrors(model: string): CompilerError[];
  complete(model: string, position: number): Completion[];
}

export interface CompilerRequest {
  readonly name: keyof CompilerCalls;
  readonly parameters: unknown[];
}

export type CompilerAnswer = { readonly result: unknown } | { readonly failure: string };
