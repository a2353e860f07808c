import { isDeep } from '@mapwright/compat/internal';
import { MappingError } from '@mapwright/core';
import { isStackOverflow } from '@mapwright/core/mistakes';
import { overflowError } from '@mapwright/core/running';
import type { ArgumentMetadata, ValidationError } from '@nestjs/common';

const BOTTOMLESS = new Set(['cycle', 'too_deep']);

/** Input that uses up the stack is the client's fault, where Nest's pipe answers 500. Throws any other error. */
export function errorsOfInput(thrown: unknown, input: unknown): ValidationError[] {
  const error = isStackOverflow(thrown) ? overflowError(input) : thrown;
  const issue =
    error instanceof MappingError && error.issues.find(({ code }) => BOTTOMLESS.has(code));
  if (!issue || !isDeep(input)) throw thrown;
  const property = String(issue.path[0] ?? '');
  const message = `${property || 'the value'} ${issue.message}`;
  return [{ property, constraints: { [issue.code]: message }, children: [] }];
}

export function objectExpected({ data, type }: ArgumentMetadata): ValidationError {
  const constraints = { isObject: 'Validation failed (object is expected)' };
  return { property: data || type, constraints, children: [] };
}
