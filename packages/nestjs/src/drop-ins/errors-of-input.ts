import { MappingError } from '@mapwright/core';
import { isStackOverflow } from '@mapwright/core/mistakes';
import { overflowError } from '@mapwright/core/running';
import type { ValidationError } from '@nestjs/common';

const BOTTOMLESS = new Set(['cycle', 'too_deep']);

/** Input that uses up the stack is the client's fault, where Nest's pipe answers 500. Throws any other error. */
export function errorsOfInput(thrown: unknown, input: unknown): ValidationError[] {
  const error = isStackOverflow(thrown) ? overflowError(input) : thrown;
  const issue =
    error instanceof MappingError && error.issues.find(({ code }) => BOTTOMLESS.has(code));
  if (!issue) throw error;
  const property = String(issue.path[0] ?? '');
  const message = `${property || 'the value'} ${issue.message}`;
  return [{ property, constraints: { [issue.code]: message }, children: [] }];
}
