import { tryMap } from '@mapwright/core';
import { isBlank, isDate, readNumber } from '@mapwright/core/values';
import { type FieldType, respell } from '@mapwright/csv';
import { type FieldSpec, loadMapping, type TypeSpec } from '@mapwright/specs';
import type { InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';
import { isCode, typeOfValues } from '../profile/value-type.ts';

const TYPE_SPECS: Partial<Record<FieldType, TypeSpec>> = {
  string: 'string',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
  date: 'calendarDate',
  datetime: 'date',
};

function valuesOf({ values }: InputField): unknown[] {
  return values.filter((value) => !isMissing(value));
}

/** Spares the trial for the usual field, which has a plain type and nothing else. */
function isSureToFit(values: readonly unknown[], { type, ...others }: FieldSpec): boolean {
  if (Object.keys(others).length > 0) return false;
  if (type === 'string') return values.every((value) => value == null || typeof value === 'string');
  if (type === 'number')
    return values.every(
      (value) => value == null || isBlank(value) || readNumber(value, false) !== undefined,
    );
  return type === undefined;
}

const SPELLED_TYPES = new Map<unknown, 'number' | 'date'>([
  ['number', 'number'],
  ['bigint', 'number'],
  ['date', 'date'],
  ['calendarDate', 'date'],
]);

/** The samples as `mapFile` would hand them to a field with these options. */
export function asReadFromFile(field: InputField, { type }: FieldSpec): InputField {
  const kind = field.isCell && SPELLED_TYPES.get(type);
  return kind ? { ...field, values: field.values.map((value) => respell(value, kind)) } : field;
}

/** How many of a field's samples the options would refuse. */
export function countRefused({ values }: InputField, options: FieldSpec): number {
  if (values.length === 0 || isSureToFit(values, options)) return 0;
  const model = loadMapping({ version: 1, fields: { value: { ...options, src: 'value' } } });
  return values.filter((value) => !tryMap({ value }, model).ok).length;
}

/** Text in a record stays text. In a CSV file it stands for whatever it looks like. */
function sampledType(target: InputField): TypeSpec | undefined {
  const values = target.choices?.filter((each) => each !== null) ?? valuesOf(target);
  if (values.length === 0) return undefined;
  if (!target.isCell) {
    const kinds = new Set(values.map((value) => typeof value));
    if (kinds.size > 1) return undefined;
    if (kinds.has('string')) return 'string';
    if (kinds.has('bigint')) return 'bigint';
  }
  return TYPE_SPECS[typeOfValues(values)];
}

/** The type that a target which is no model asks for, unless the source's values would suffer from it. */
export function typeFor(source: InputField, target: InputField): TypeSpec | undefined {
  if (target.item) {
    const item = typeFor(source.item ?? source, target.item);
    return item && [item];
  }
  const { declaredType, choices } = target;
  const type = declaredType ? TYPE_SPECS[declaredType] : sampledType(target);
  const members = choices?.filter((each) => each !== null);
  if (members?.length && members.every((each) => typeof each !== 'object'))
    return { enumOf: members };
  const isText = source.declaredType === 'string' && source.values.length === 0;
  if (declaredType) return type === 'number' && valuesOf(source).some(isLongId) ? 'string' : type;
  if (
    (type === 'number' || type === 'bigint') &&
    valuesOf(source).some(type === 'number' ? isCode : hasLeadingZero)
  )
    return 'string';
  if (!target.isCell || type === undefined || type === 'string') return type;
  const fits = (each: TypeSpec): boolean =>
    !isText && countRefused(asReadFromFile(source, { type: each }), { type: each }) === 0;
  return [type, ...(type === 'calendarDate' ? ['date'] : [])].find(fits) ?? 'string';
}

function isLongId(value: unknown): boolean {
  return isCode(value) && !Number.isSafeInteger(Math.trunc(Number(value)));
}

export function hasLeadingZero(value: unknown): boolean {
  return isCode(value) && /^\s*-?0/.test(String(value));
}

/** A Date does not convert to text by its type alone. */
export function conversionTo(type: TypeSpec | undefined, source: InputField): FieldSpec {
  const values = valuesOf(source);
  const holdsDates = source.model
    ? source.declaredType === 'date' || source.declaredType === 'datetime'
    : values.some((value) => isDate(value));
  if (type === 'string' && holdsDates) return { transformer: 'isoDateTimeString' };
  return type === undefined ? {} : { type };
}
