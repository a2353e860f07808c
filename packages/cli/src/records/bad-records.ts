import { MappingError } from '@mapwright/core';
import { formatPath } from '@mapwright/core/values';
import { reasonOf } from '@mapwright/csv';
import type { Entry } from '@mapwright/node/internal';
import { withFlags } from '../output/failure.ts';

interface Fault {
  readonly field?: string;
  readonly code: string;
  readonly message: string;
}

export function faultsOf(error: Error): Fault[] {
  if (!(error instanceof MappingError))
    return [{ code: 'unreadable', message: withFlags(error, reasonOf(error)) }];
  return error.issues.map((issue) => {
    const { path, code, message } = issue;
    // Whoever runs the command has the data and the code, so the cause is no secret.
    const thrown = 'cause' in issue ? issue.cause : undefined;
    const cause =
      thrown instanceof Error ? thrown.message : typeof thrown === 'string' ? thrown : '';
    return {
      ...(path.length > 0 && { field: formatPath(path) }),
      code,
      message: message.includes(cause) ? message : `${message} (${cause})`,
    };
  });
}

/** One line for each fault, beginning as editors expect: `file:line:`. */
export function describeBadRecord(file: string, { line, error }: Entry): string {
  const faults = faultsOf(error!).map(({ field, message }) =>
    [`${file}:${error!.line ?? line}`, field, message].filter(Boolean).join(': '),
  );
  return faults.join('\n');
}
