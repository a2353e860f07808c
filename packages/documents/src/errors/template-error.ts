import { brand } from '@mapwright/core/mistakes';
import { formatPath } from '@mapwright/core/values';

/** Where in a template something went wrong. */
export interface TemplateLocation {
  /** The name that `load` was given, for a template that another one includes. */
  readonly file?: string | undefined;
  /** For a tape or a text, counted from 1. */
  readonly line?: number | undefined;
  readonly path?: readonly (string | number)[] | undefined;
}

interface Details extends TemplateLocation {
  readonly limit?: string | undefined;
  readonly cause?: unknown;
}

/** A template is wrong, does not fit its input, or reached a limit. The message begins with the place. */
export class TemplateError extends Error {
  static {
    brand(this, 'TemplateError');
  }

  /** The name that `load` was given, if the place is in an included file. */
  readonly file: string | undefined;
  /** For a tape or a text, counted from 1. */
  readonly line: number | undefined;
  /** The keys that lead to the place in the template. */
  readonly path: readonly (string | number)[];
  /** The option that was exceeded, such as `maxSteps`. */
  readonly limit: string | undefined;

  constructor(reason: string, { file, line, path = [], limit, cause }: Details = {}) {
    const shownPath = formatPath(path);
    const place = [
      file,
      line && `line ${line}`,
      shownPath.length > 400 ? `${shownPath.slice(0, 200)}…${shownPath.slice(-200)}` : shownPath,
    ].filter(Boolean);
    super(
      `${place.join(', ') || '(root)'}: ${reason}`,
      cause === undefined ? undefined : { cause },
    );
    this.file = file;
    this.line = line;
    this.path = path;
    this.limit = limit;
  }
}
