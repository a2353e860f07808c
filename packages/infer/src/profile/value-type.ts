import { isDate, isObject, readDate, readNumber } from '@mapwright/core/values';
import type { FieldType } from '@mapwright/csv';

const MAX_EXACT_DIGITS = 15;

/** Whether a number would lose part of this text: a leading zero or plus, or the digits of a long id. */
export function isCode(value: unknown): boolean {
  if (typeof value === 'bigint') return readNumber(value, false) === undefined;
  if (typeof value !== 'string') return false;
  const text = value.trim();
  return (
    /^(-?0\d|\+\d)\d*(\.\d+)?$/.test(text) ||
    (text.length > MAX_EXACT_DIGITS && /^-?\d{16,}$/.test(text))
  );
}

function typeOfText(text: string): FieldType {
  const number = readNumber(text, false);
  // "12E4" is a code more often than a number.
  if (number !== undefined && !isCode(text) && !/^\s*\d+e\d+\s*$/i.test(text))
    return /[.e]/i.test(text) ? 'number' : 'integer';
  if (/^\s*(true|false)\s*$/i.test(text)) return 'boolean';
  if (!/^\s*\d{4}-\d\d-\d\d/.test(text) || !readDate(text, false)) return 'string';
  return text.includes(':') ? 'datetime' : 'date';
}

function typeOfValue(value: unknown): FieldType {
  if (typeof value === 'string') return typeOfText(value);
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  if (typeof value === 'bigint') return 'integer';
  if (typeof value === 'boolean') return 'boolean';
  if (isDate(value)) return 'datetime';
  if (Array.isArray(value)) return 'array';
  return isObject(value) ? 'object' : 'unknown';
}

const WIDER: Partial<Record<FieldType, FieldType>> = { integer: 'number', date: 'datetime' };

export function isStructure(type: FieldType): boolean {
  return type === 'array' || type === 'object';
}

/** The narrowest type that holds all of `values`, none of which is missing. */
export function typeOfValues(values: readonly unknown[]): FieldType {
  let type: FieldType | undefined;
  for (const value of values) {
    if (type === 'string' && typeof value === 'string') continue;
    const own = typeOfValue(value);
    if (!type || type === own || WIDER[type] === own) type = own;
    else if (isStructure(type) || isStructure(own)) return 'unknown';
    else if (WIDER[own] !== type) type = 'string';
  }
  return type ?? 'unknown';
}
