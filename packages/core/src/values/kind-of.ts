import { isBytes, isDate, isMap, isSet, isUrl, tagOf } from './built-ins.ts';
import { type Data, isBlank, isPlainObject } from './records.ts';
import { hasProtocol } from './value-objects.ts';

/** Names a value for a message without showing it, since it may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (isBlank(value)) return 'blank text';
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (typeof value !== 'object') return typeof value;
  if (isDate(value) && Number.isNaN(value.getTime())) return 'invalid Date';
  const tag = tagOf(value);
  if (tag !== 'Object') return isImpostor(tag, value) ? 'object' : tag;
  const name: unknown =
    !isPlainObject(value) && hasProtocol(value as Data) && value.constructor?.name;
  return typeof name === 'string' && name ? name : 'object';
}

/** It has the name of a type and is refused as one, which no message could explain. */
function isImpostor(tag: string, value: object): boolean {
  const test = { Date: isDate, Map: isMap, Set: isSet, URL: isUrl, Uint8Array: isBytes }[tag];
  return !!test && !test(value);
}
