import { type Issue, MappingError } from '@mapwright/core';
import { issueAt, RULE_THREW } from '@mapwright/core/running';
import { formatPath, isObject } from '@mapwright/core/values';
import { BadRequestException, type ExecutionContext } from '@nestjs/common';
import type { CallOptions } from './options.ts';
import { refusalFor } from './transports/refusal-for.ts';

export interface InputOptions extends CallOptions {
  /** Gives what is thrown for bad input, in place of a `BadRequestException`. */
  readonly exceptionFactory?: ((issues: readonly Issue[]) => unknown) | undefined;
  /** Gives an issue's message in other words, or undefined to keep it. */
  readonly translate?: ((issue: Issue) => string | undefined) | undefined;
}

/** A rule's params may hold a bigint, which would turn the answer into a 500. */
function asJson(issues: readonly Issue[]): unknown {
  return JSON.parse(
    JSON.stringify(issues, (_key, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    ),
  );
}

/** The answer of Nest's own ValidationPipe, with the issues added. */
function badRequest(issues: readonly Issue[], cause: MappingError): BadRequestException {
  const message = issues.map(({ path, message }) =>
    path.length > 0 ? `${formatPath(path)}: ${message}` : message,
  );
  return new BadRequestException(
    { statusCode: 400, error: 'Bad Request', message, issues: asJson(issues) },
    { cause },
  );
}

/** An `HttpException`, `RpcException` or `WsException`. Told by shape, since Nest may be installed twice. */
function saysHowToAnswer(error: unknown): boolean {
  if (!isObject(error)) return false;
  const has = (method: string): boolean => typeof error[method] === 'function';
  return (has('getStatus') && has('getResponse')) || has('getError');
}

/** Throws what a callback threw, if it says how to answer or comes from a rule that could not run. */
export function throwUnlessAboutData({ issues }: MappingError): void {
  const thrown = issues.find((issue) => RULE_THREW in issue || saysHowToAnswer(issue.cause));
  if (thrown) throw thrown.cause;
}

/** Throws a `MappingError` as the client's fault. Any other error stays the server's. */
export async function refuse(
  error: unknown,
  { exceptionFactory, translate }: InputOptions,
  context: ExecutionContext | undefined,
): Promise<never> {
  if (!(error instanceof MappingError)) throw error;
  throwUnlessAboutData(error);
  const issues = error.issues.map((issue) => {
    const message = translate?.(issue);
    return message === undefined ? issue : Object.assign(issueAt(issue.path, issue), { message });
  });
  throw await (exceptionFactory
    ? exceptionFactory(issues)
    : refusalFor(context, badRequest(issues, error)));
}
