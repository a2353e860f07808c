import type { Call } from '../contracts/call.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import type { IssueParams, OpenIssue } from '../issues/issue.ts';
import { createIssue } from '../issues/messages.ts';
import type { Path } from '../paths/path.ts';
import { isUnsafeInteger } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';

export function fail(code: string, message: string, params?: IssueParams): Halt {
  return new Halt([createIssue(code, message, params)]);
}

const ROUNDED = 'past 2^53, where digits get lost; send it as text';

/** For what holds the data that was meant. */
function unwrappingHint(kind: string): string | undefined {
  if (kind === 'Promise') return 'await it first';
  return kind === 'Response' ? 'await its json() first' : undefined;
}

export function invalidType(expected: string, value: unknown, ownHint?: string): Halt {
  const received = kindOf(value);
  const hint = unwrappingHint(received) ?? ownHint ?? (isUnsafeInteger(value) && ROUNDED);
  const wanted = hint === ROUNDED && expected === received ? 'safe integer' : expected;
  const message = `expected ${wanted}, got ${received}${hint ? ` (${hint})` : ''}`;
  return fail('invalid_type', message, { expected, received });
}

export function missing(): Halt {
  return fail('required', 'is required');
}

/** A failure that ends the call at once. */
export function fatal(issue: OpenIssue): Halt {
  return new Halt([issue], undefined, []);
}

export function tooDeep({ maxDepth }: Call): Halt {
  return fatal(
    createIssue('too_deep', `is nested more than ${maxDepth} levels deep`, { maxDepth }),
  );
}

export function cycleIssue(): OpenIssue {
  return createIssue('cycle', 'refers back to an object that contains it');
}

/** Puts `prefix` before the paths of a failure. Paths are built here only, on the way up. */
export function under(prefix: Path, failure: Halt): Halt {
  for (const issue of failure.issues) issue.path = [...prefix, ...issue.path];
  return failure;
}

/** `under`, for a result that may be a value or still pending. */
export function at(prefix: Path, result: unknown): unknown {
  if (!(result instanceof Halt)) return result;
  return whenSettled(result, (settled) =>
    settled instanceof Halt ? under(prefix, settled) : settled,
  );
}

export function combine(earlier: Halt | undefined, failure: Halt): Halt | undefined {
  if (failure.issues.length === 0) return earlier;
  if (!earlier || failure.trail) return failure;
  for (const issue of failure.issues) earlier.issues.push(issue);
  return earlier;
}

/** Whether looking for further issues is pointless. */
export function isFinal(failure: Halt | undefined, call: Call): boolean {
  return !!failure && (!!failure.trail || failure.issues.length >= call.maxIssues);
}

/** Notes the object that a result came out of, so that too much depth can be told from a cycle. */
export function leaving(object: unknown, result: unknown): unknown {
  if (!(result instanceof Halt)) return result;
  return whenSettled(result, (settled) => {
    if (settled instanceof Halt) settled.trail?.push([object, settled.issues[0]!.path.length]);
    return settled;
  });
}
