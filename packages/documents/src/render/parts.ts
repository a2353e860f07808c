import type { Unchecked } from '@mapwright/core/values';

/**
 * Gives text for the data in context. `variables` has the user's by name and the loop's with
 * their `$`. `args` has the other keys of a `use` part.
 */
export type CustomPart = (
  data: Unchecked,
  variables: Readonly<Record<string, Unchecked>>,
  args: Readonly<Record<string, Unchecked>>,
) => string | readonly string[];

export type Format = ((value: Unchecked) => unknown) | string;
/** A selector for each item's key, or a function that compares two items. */
export type Sort = ((first: Unchecked, second: Unchecked) => number) | string;
export type Parts = readonly TextPart[];

interface Loop {
  readonly parts: Parts;
  readonly sort?: Sort | undefined;
  readonly descending?: boolean | undefined;
}

/** A piece of a text template. The key that names its kind holds a selector, but for `variable` and `use`. */
export type TextPart =
  | string
  | Parts
  | CustomPart
  | {
      readonly value: string;
      readonly format?: Format | undefined;
      readonly raw?: boolean | undefined;
    }
  | { readonly length: string }
  | { readonly variable: string; readonly select: string }
  | { readonly with: string; readonly parts: Parts }
  | { readonly if: string; readonly parts: Parts; readonly else?: Parts | undefined }
  | { readonly switch: string; readonly parts: Parts; readonly keepData?: boolean | undefined }
  | { readonly case: string; readonly parts: Parts }
  | ({ readonly forEach: string } & Loop)
  | ({ readonly forKeys: string; readonly valueAsData?: boolean | undefined } & Loop)
  | {
      readonly use: CustomPart | string;
      readonly raw?: boolean | undefined;
      readonly [arg: string]: unknown;
    };
