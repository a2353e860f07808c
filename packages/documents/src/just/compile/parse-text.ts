import { Scanner } from '../../text/scanner.ts';
import { type Argument, readCallOrText } from '../syntax/calls.ts';
import type { Context } from './call-site.ts';

const SPACED_CALL = /^\s*#(\w+)\s+\(/;

/** A key or a string of the template, as a call or as plain text. */
export function parseText(text: string, { budget, place, syntax, functions }: Context): Argument {
  const name = SPACED_CALL.exec(text)?.[1];
  if (name && functions.has(name)) place.fail(`remove the blank between #${name} and its "("`);
  return readCallOrText(new Scanner(text, 'call', budget, place), syntax);
}
