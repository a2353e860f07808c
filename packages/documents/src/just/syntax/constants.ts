import type { Argument } from './calls.ts';

/** The functions that always give the same text. */
export const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['constant_comma', ','],
  ['constant_hash', '#'],
  ['stringempty', ''],
]);

const JOINERS = new Set(['concat', 'xconcat']);

/** The text of an argument, if no input has a part in it. */
export function constantText(argument: Argument): string | undefined {
  if (typeof argument === 'string') return argument;
  if (!JOINERS.has(argument.name)) return CONSTANTS.get(argument.name);
  const parts = argument.args.map(constantText);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The text that the template itself puts at the start of an argument. */
export function leadingText(argument: Argument | undefined): string {
  if (typeof argument !== 'object') return argument ?? '';
  return JOINERS.has(argument.name) ? leadingText(argument.args[0]) : '';
}
