import { isDecimalText, parsePath, type Path } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { quoted } from '../text/quoted.ts';

/** A literal, or the path of a pointer. */
export type Operand = string | number | boolean | Path;

const PLAIN_POINTER = /^\/[^~\d]*$/;

/** The text between the quotes, if the field has them. */
export function unquoted(field: string): string | undefined {
  const [first] = field;
  const isQuoted = (first === '"' || first === "'") && field.length > 1 && field.endsWith(first);
  return isQuoted ? field.slice(1, -1) : undefined;
}

export function readPointer(field: string, place: Place): Path {
  const text = field.trimStart();
  // Most pointers have no index and no escape, and a long tape has millions of them.
  if (PLAIN_POINTER.test(text)) return text.slice(1).split('/');
  if (!text.startsWith('/'))
    place.fail(`expected a pointer, which begins with "/", got ${quoted(field)}`);
  return parsePath(text) ?? place.fail(`in the pointer ${quoted(field)}, "~" must be written "~0"`);
}

function readNumber(text: string, place: Place): number {
  const number = Number(text);
  const isExact = /[.e]/i.test(text) ? Number.isFinite(number) : Number.isSafeInteger(number);
  return isExact ? number : place.fail(`${quoted(text)} is too large for a number; quote it`);
}

export function readOperand(field: string, place: Place): Operand {
  const text = field.trim();
  if (text.startsWith('/')) return readPointer(field, place);
  if (text === 'true' || text === 'false') return text === 'true';
  if (isDecimalText(text)) return readNumber(text, place);
  return (
    unquoted(text) ??
    place.fail(
      /^["']/.test(text)
        ? `${quoted(text)} does not end with the quote that opens it`
        : `expected true, false, a number, quoted text or a pointer, got ${quoted(text)}`,
    )
  );
}
