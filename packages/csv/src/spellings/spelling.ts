/**
 * What a text means, as core spells it: one meaning under any convention, or a meaning for each
 * convention that allows the text. Undefined for text that is left to core.
 */
export type Meanings = string | Readonly<Record<string, string>> | undefined;

/** A kind of value that files write under more than one convention. */
export interface Spelling {
  readonly option: 'decimal' | 'dateOrder';
  /** Whether core reads the text rightly as it is, under a convention or under any. */
  isPlain(text: string, convention: string | undefined): boolean;
  /** `given` is the value of the option. */
  meaningsOf(text: string, given: string | undefined): Meanings;
  /** The convention to take where nothing shows one, if the text leaves no real doubt. */
  usual(text: string, delimiter: string | undefined): string | undefined;
  /** The currency that `meaningsOf` has left out. */
  currencyOf?(text: string): string | undefined;
  /** Why the option is needed for the text, and its values. */
  question(text: string): string;
  /** Completes "is written with". */
  describe(convention: string): string;
}
