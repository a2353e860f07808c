import type { Issue } from '@mapwright/core';
import { Halt } from '@mapwright/core/running';
import { isObject, type Path } from '@mapwright/core/values';
import type { ValidationError } from 'class-validator';
import { asClass } from '../class-transformer/slots.ts';
import { exposedName } from './old-metadata.ts';

// Between class-validator's trees of errors and Mapwright's lists of issues.

/** What class-validator said. It rides along as an issue's `cause`, for where errors are made again. */
interface Original {
  readonly [ORIGINAL]: true;
  readonly message: string;
  readonly context: unknown;
}

const ORIGINAL = Symbol.for('mapwright.validationError');

function keyOf({ target, property }: ValidationError, inSourceNames: boolean): string | number {
  if (Array.isArray(target) || target instanceof Set) return Number(property);
  const owner = inSourceNames && asClass(target?.constructor);
  return (owner && exposedName(owner, property)) || property;
}

function ownIssues({ property, constraints, contexts }: ValidationError, path: Path): Issue[] {
  return Object.entries(constraints ?? {}).map(([code, said]) => {
    // The path names the property already.
    const message = said.startsWith(`${property} `) ? said.slice(property.length + 1) : said;
    const value: Original = { [ORIGINAL]: true, message: said, context: contexts?.[code] };
    return Object.defineProperty({ code, path, message }, 'cause', { value });
  });
}

/** The issues of an error and of its children, with paths below the error's own property. */
export function issuesWithin(
  error: ValidationError,
  inSourceNames: boolean,
  path: Path = [],
): Issue[] {
  return [...ownIssues(error, path), ...issuesOf(error.children ?? [], inSourceNames, path)];
}

export function issuesOf(
  errors: readonly ValidationError[],
  inSourceNames: boolean,
  path: Path = [],
): Issue[] {
  return errors.flatMap((error) =>
    issuesWithin(
      error,
      inSourceNames,
      error.property === undefined ? path : [...path, keyOf(error, inSourceNames)],
    ),
  );
}

export function failureOr(value: unknown, issues: Issue[]): unknown {
  return issues.length > 0 ? new Halt(issues) : value;
}

function originalOf({ cause }: Issue): Original | undefined {
  return isObject(cause) && ORIGINAL in cause ? (cause as unknown as Original) : undefined;
}

/** What class-validator's errors and Nest's have in common. */
interface ErrorNode {
  property: string;
  children?: ErrorNode[];
  constraints?: Record<string, string>;
  contexts?: Record<string, unknown>;
}

/** Adds issues to a tree of errors. `whole` names the value, for an issue that has no path. */
export function addIssues<Tree extends ErrorNode>(
  errors: Tree[],
  issues: readonly Issue[],
  whole: string,
  create: () => object = () => ({}),
): Tree[] {
  const indexes = new Map<ErrorNode[], Map<string, ErrorNode>>();
  function errorAmong(siblings: ErrorNode[], property: string): ErrorNode {
    if (!indexes.has(siblings))
      indexes.set(siblings, new Map(siblings.map((each) => [each.property, each])));
    const index = indexes.get(siblings)!;
    if (!index.has(property)) {
      siblings.push(Object.assign(create(), { property, children: [] }));
      index.set(property, siblings.at(-1)!);
    }
    return index.get(property)!;
  }
  for (const issue of issues) {
    const [first = whole, ...further] = issue.path.map(String);
    const error = further.reduce(
      (above, key) => errorAmong((above.children ??= []), key),
      errorAmong(errors, first),
    );
    const original = originalOf(issue);
    const message = original?.message ?? `${error.property} ${issue.message}`;
    const earlier = error.constraints?.[issue.code];
    (error.constraints ??= {})[issue.code] = earlier ? `${earlier}; ${message}` : message;
    if (original?.context) (error.contexts ??= {})[issue.code] = original.context;
  }
  return errors;
}
