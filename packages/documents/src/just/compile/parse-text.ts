import { Scanner } from '../../paths/selectors/scanner.ts';
import { type Argument, readCallOrText } from '../syntax/calls.ts';
import type { Context } from './call-site.ts';

/** A key or a string of the template, as a call or as plain text. */
export function parseText(text: string, { budget, place, syntax }: Context): Argument {
  return readCallOrText(new Scanner(text, 'call', budget, place), syntax);
}
