import { formatPath } from '../paths/path.ts';
import { isObject } from '../values/records.ts';
import type { Issue, IssueParams } from './issue.ts';

const MAX_SHOWN_PATH = 160;

/** Names an error class and lets `instanceof` accept the same class from another installed copy. */
export function brand(errorClass: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`mapwright.${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: { prototype: object }, candidate: unknown): boolean {
      if (!isObject(candidate)) return false;
      if (this === errorClass) return mark in candidate;
      return Object.prototype.isPrototypeOf.call(this.prototype, candidate);
    },
  });
}

function listed(heading: string, noun: string, lines: readonly string[]): string {
  const count = `${lines.length} ${noun}${lines.length === 1 ? '' : 's'}`;
  return [`${heading} (${count}):`, ...lines].join('\n  ');
}

function describeIssue({ path, message }: Issue): string {
  const place = formatPath(path) || '(root)';
  const half = MAX_SHOWN_PATH / 2;
  const isLong = place.length > MAX_SHOWN_PATH;
  return `${isLong ? `${place.slice(0, half)}…${place.slice(-half)}` : place}: ${message}`;
}

/** The data does not fit the model. `issues` holds everything that is wrong with it. */
export class MappingError extends Error {
  static {
    brand(this, 'MappingError');
  }

  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], heading = 'Cannot map the input') {
    const cause = issues.find((issue) => 'cause' in issue);
    super(listed(heading, 'issue', issues.map(describeIssue)), cause && { cause: cause.cause });
    this.issues = issues;
  }
}

/** A model is declared wrongly. `mistakes` names each class, field and cause. */
export class DefinitionError extends Error {
  static {
    brand(this, 'DefinitionError');
  }

  readonly mistakes: readonly string[];

  constructor(mistakes: readonly string[], options?: { cause?: unknown }) {
    super(listed('Invalid model', 'mistake', mistakes), options);
    this.mistakes = mistakes;
  }
}

/**
 * Throw this from a transformer, codec or hook to give the caller a message. The text of any other
 * error is withheld, since it may hold secrets.
 *
 * @example
 * throw new InvalidValue('must be a colour such as #0af', { code: 'colour' });
 */
export class InvalidValue extends Error {
  static {
    brand(this, 'InvalidValue');
  }

  readonly code: string;
  readonly params: IssueParams | undefined;

  constructor(message: string, options?: { code?: string; params?: IssueParams; cause?: unknown }) {
    super(message, options);
    this.code = options?.code ?? 'transformer_failed';
    this.params = options?.params;
  }
}
