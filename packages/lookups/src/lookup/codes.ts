import { isUnsafeInteger } from '@mapwright/core/values';

/** What a source can hold as the key of a table. */
export type Code = string | number | boolean | bigint;

export const ANY_CODE = 'string, number or boolean';

const INTEGER_TEXT = /^-?\d{1,64}$/;

export function isCode(value: unknown): value is Code {
  return (
    (Number.isFinite(value) && !isUnsafeInteger(value)) ||
    ['string', 'boolean', 'bigint'].includes(typeof value)
  );
}

/** JSON has no bigint. */
export function writtenForm(code: unknown): unknown {
  return typeof code === 'bigint' ? String(code) : code;
}

/** The bigint that is written as this text. Longer text is not parsed, which takes more than linear time. */
export function bigIntsWrittenAs(text: unknown): bigint[] {
  if (typeof text !== 'string' || !INTEGER_TEXT.test(text)) return [];
  return [BigInt(text)].filter((code) => String(code) === text);
}

/** The codes that read the same, since CSV cells and the keys of objects are only ever text. */
export function codesReadingAs(code: Code): Code[] {
  const text = String(code);
  const trimmed = text.trim();
  const others = [Number(trimmed), true, false].filter((other) => String(other) === trimmed);
  return [text, ...others, ...bigIntsWrittenAs(trimmed)];
}
