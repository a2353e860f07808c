import type { Call } from '../contracts/call.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import { DefinitionError, InvalidValue, MappingError } from '../issues/errors.ts';
import { Halt } from '../issues/halt.ts';
import { issueAt, type OpenIssue } from '../issues/issue.ts';
import { createIssue } from '../issues/messages.ts';
import { tagOf } from '../values/built-ins.ts';
import { type Data, isObject } from '../values/records.ts';
import { cycleIssue, fatal } from './failures.ts';

/** Which callback this is, such as the `transformer` of `Order.total`. */
export interface CallbackName {
  readonly role: string;
  readonly owner: string;
  /** The call that would await it. */
  readonly asyncCall: string;
}

export function isStackOverflow(error: unknown): boolean {
  return (
    isObject(error) &&
    /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(
      `${String(error.name)}: ${String(error.message)}`,
    )
  );
}

export function stackOverflow(): Halt {
  return fatal(createIssue('too_deep', 'is nested deeper than the call stack allows'));
}

function issueFor(error: unknown, role: string): OpenIssue {
  if (!(error instanceof InvalidValue)) {
    return createIssue('transformer_failed', `the ${role} failed`);
  }
  const issue = createIssue(error.code, error.message, error.params);
  // A replacement for the generic failure must not hide a message written for the caller.
  if (error.code === 'transformer_failed') issue.message = error.message;
  return issue;
}

/** Marks the issue of a rule that threw, and so gave no verdict on the data. */
export const RULE_THREW = Symbol.for('mapwright.ruleThrew');

export function failureFrom(error: unknown, role: string): Halt {
  if (error instanceof DefinitionError) throw error;
  // A callback that maps recursively must end the outer call too, or each level would retry.
  const innerCode = error instanceof MappingError && error.issues[0]?.code;
  if (innerCode === 'cycle') return fatal(cycleIssue());
  if (innerCode === 'too_deep' || isStackOverflow(error)) return stackOverflow();
  if (innerCode) return new Halt(error.issues.map((issue) => issueAt(issue.path, issue)));
  const issue = Object.defineProperty(issueFor(error, role), 'cause', { value: error });
  if (role === 'rule' && !(error instanceof InvalidValue))
    Object.defineProperty(issue, RULE_THREW, { value: true });
  return new Halt([issue]);
}

/** Nobody will await it, and an unhandled rejection would end the process. A query is left unrun. */
export function abandon(result: unknown): void {
  if (tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => {});
}

export function isThenable(result: unknown): result is PromiseLike<unknown> {
  return typeof result === 'object' && typeof (result as Data | null)?.then === 'function';
}

export function awaitResult(
  promise: PromiseLike<unknown>,
  name: CallbackName,
  call: Call,
  onRejected = (error: unknown): Halt => failureFrom(error, name.role),
): Halt {
  if (call.async) return call.async.wait(promise, onRejected);
  abandon(promise);
  throw new TypeError(
    `The ${name.role} of ${name.owner} returned a promise. Use ${name.asyncCall} to await it.`,
  );
}

/** Makes a step of users' code: what it throws becomes an issue, and a promise is awaited. */
export function guard(
  name: CallbackName,
  callback: (value: never, source: Data, target: Data, call: Call) => unknown,
): StepFunction {
  return (value, _depth, call, source, target) => {
    let result: unknown;
    try {
      result = callback(value as never, source!, target!, call);
    } catch (error) {
      return failureFrom(error, name.role);
    }
    return isThenable(result) ? awaitResult(result, name, call) : result;
  };
}
