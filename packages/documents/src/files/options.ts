import { FUNCTION, LIMIT, type OptionKind } from '@mapwright/core/mistakes';
import type { DocumentLimits } from '../limits/limits.ts';
import { faultOfName, resolveName } from './names.ts';

/** How a document reaches the files that it includes. */
export interface IncludeOptions extends DocumentLimits {
  /**
   * Gives a file as JSON text or parsed data, or undefined if there is none. The name is relative
   * to the root folder, with forward slashes and without `.` or `..`. It is asked for once a call.
   */
  readonly load?: ((name: string) => unknown) | undefined;
  /** The name of the document itself within the root folder, for relative includes and for errors. */
  readonly file?: string | undefined;
  /** How many times files may be included in one call. 10,000 by default. */
  readonly maxIncludes?: number | undefined;
}

export const INCLUDE_OPTIONS: Readonly<Record<string, OptionKind>> = {
  load: FUNCTION,
  file: [
    'a relative name within the root folder, with forward slashes',
    (name) => typeof name === 'string' && !faultOfName(name) && resolveName(name) !== undefined,
  ],
  maxIncludes: LIMIT,
};
