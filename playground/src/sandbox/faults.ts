import { DefinitionError } from 'mapwright';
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
