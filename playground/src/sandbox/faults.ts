import { formatPath } from '@mapwright/core/values';
import { DefinitionError, type MappingError } from 'mapwright';
import type { Fault } from './contract.ts';
import { MODEL_FILE } from './load-model.ts';
import { showValue } from './show-value.ts';

const FRAME = new RegExp(`${MODEL_FILE}:(\\d+):(\\d+)`, 'g');

export function faultsOf(thrown: unknown): Fault[] {
  if (!(thrown instanceof Error))
    return [{ code: 'thrown', message: showValue(thrown), isWarning: false, stack: [] }];
  const stack = [...(thrown.stack ?? '').matchAll(FRAME)].map(([, line, column]) => ({
    line: Number(line),
    column: Number(column),
  }));
  const messages = thrown instanceof DefinitionError ? thrown.mistakes : [thrown.message];
  return messages.map((message) => ({ code: thrown.name, message, isWarning: false, stack }));
}

/** The paths of `toMap`'s issues are in property names, so they belong to the model. */
export function faultsOfWriting({ issues }: MappingError, target: string): Fault[] {
  return issues.flatMap((issue) => {
    const place = formatPath([target, ...issue.path]);
    const message = `${place}: toMap cannot write it: ${issue.message}`;
    const causes = 'cause' in issue ? faultsOf(issue.cause) : [];
    return [{ code: issue.code, message, isWarning: false, stack: [] }, ...causes];
  });
}
