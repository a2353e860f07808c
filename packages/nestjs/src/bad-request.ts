import { type Issue, MappingError } from '@mapwright/core';
import { RULE_THREW } from '@mapwright/core/running';
import { formatPath, isObject } from '@mapwright/core/values';
import { BadRequestException } from '@nestjs/common';
import type { CallOptions } from './options.ts';

export interface InputOptions extends CallOptions {
  /** Gives what is thrown for bad input, in place of a `BadRequestException`. */
  readonly exceptionFactory?: ((issues: readonly Issue[]) => unknown) | undefined;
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
function badRequest(error: MappingError): BadRequestException {
  const message = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${formatPath(path)}: ${message}` : message,
  );
  return new BadRequestException(
    { statusCode: 400, error: 'Bad Request', message, issues: asJson(error.issues) },
    { cause: error },
  );
}

/** Told by shape, since Nest may be installed twice. */
function isHttpException(error: unknown): boolean {
  return (
    isObject(error) &&
    typeof error.getStatus === 'function' &&
    typeof error.getResponse === 'function'
  );
}

/** Throws what a callback threw, if it says how to answer or comes from a rule that could not run. */
export function throwUnlessAboutData({ issues }: MappingError): void {
  const thrown = issues.find((issue) => RULE_THREW in issue || isHttpException(issue.cause));
  if (thrown) throw thrown.cause;
}

/** Throws a `MappingError` as the client's fault. Any other error stays the server's. */
export async function refuse(error: unknown, { exceptionFactory }: InputOptions): Promise<never> {
  if (!(error instanceof MappingError)) throw error;
  throwUnlessAboutData(error);
  throw exceptionFactory ? await exceptionFactory(error.issues) : badRequest(error);
}
