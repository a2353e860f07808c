import type { Span } from '../compiler/contract.ts';

/** A line in the list of issues and, if it has a span, an underline in its editor. */
export interface Mistake {
  readonly editor: 'model' | 'input';
  readonly span?: Span | undefined;
  readonly code: string;
  readonly message: string;
  readonly isWarning?: boolean;
}
