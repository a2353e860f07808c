import type { Variant } from '../contracts/call.ts';
import { hookOf, MAPPING } from '../contracts/hooks.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { KeyNames } from '../contracts/relation.ts';
import { Halt } from '../issues/halt.ts';
import { fieldsFor, readProperty } from '../model/fields.ts';
import { ignoresCase } from '../model/variant.ts';
import type { Path } from '../paths/path.ts';
import { readPath, spellPath } from '../paths/read-path.ts';
import { fail, invalidType, under } from '../runtime/failures.ts';
import { typeOfField } from '../types/field-type.ts';
import { resolveType } from '../types/resolve-type.ts';
import { isBytes, isDate, isUnsafeInteger } from '../values/built-ins.ts';
import {
  type Data,
  isBlank,
  isInheritedName,
  isObject,
  isPlainObject,
  isRecord,
} from '../values/records.ts';

/** A key in the one form that all of its spellings share. */
export type Key = string | number | boolean;

/** Undefined matches nothing. */
export type KeyResult = Key | undefined | Halt;

export interface KeyReader {
  /** Where each part is in a record. */
  readonly columns: readonly Path[];
  /** Users' code makes the key, so it is known only once the record is mapped. */
  readonly needsInstance: boolean;
  readonly keyOf: (record: Data, instance: unknown) => KeyResult;
  /** The key as its property would have it, for a loader. An array, if it has several parts. */
  readonly valueOf: (record: Data, instance: unknown) => unknown;
  /** Where an issue with the key is reported. */
  readonly placeIn: (record: Data) => Path;
  /** A column that none of the records has, and that no default stands in for. */
  readonly columnLackedBy: (records: readonly Data[]) => Path | undefined;
}

const DIGIT_0 = 48;
const DIGIT_9 = 57;
const MINUS = 45;

/** Drivers give one column as 1, 1n or "1". "01" is another key, unless its field is a `Number`. */
function keyOfText(text: string): Key {
  const first = text.charCodeAt(0);
  if (text.length > 24 || !((first >= DIGIT_0 && first <= DIGIT_9) || first === MINUS)) return text;
  const number = Number(text);
  return String(number) === text && Number.isFinite(number) ? number : text;
}

function keyOfObject(value: object): KeyResult {
  if (isDate(value)) return `\0date ${value.getTime()}`;
  if (isBytes(value)) return `\0bytes ${value.join()}`;
  // An ObjectId or a Decimal is known by its text.
  const known: { toString?: () => string } = value;
  const hasText =
    !isPlainObject(value) && !Array.isArray(value) && known.toString !== Object.prototype.toString;
  return hasText ? keyOfText(known.toString!()) : invalidType('a key', value);
}

function normalized(value: unknown): KeyResult {
  if (isUnsafeInteger(value)) return invalidType('a key', value);
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (typeof value === 'string') return keyOfText(value);
  if (typeof value === 'bigint') return keyOfText(String(value));
  if (typeof value === 'boolean') return value;
  return isObject(value) ? keyOfObject(value) : undefined;
}

/**
 * Gives what the field would make of a column: its built-in type reads text, and its default stands
 * in for nothing. Users' code is left out, since it would run twice.
 */
function columnReader(
  field: Field,
  model: ModelDefinition,
  variant: Variant,
): ((value: unknown) => unknown) | undefined {
  const { isTyped, type } = typeOfField(field, model, variant);
  const resolved = isTyped ? resolveType(type) : undefined;
  const readText = resolved?.kind === 'scalar' && type !== String ? resolved.readText : undefined;
  const fallback = typeof field.options.default === 'function' ? undefined : field.options.default;
  if (!readText && fallback === undefined) return undefined;
  return (value) => {
    if (value === undefined) return fallback;
    if (type === Boolean && (value === 0 || value === 1)) return value === 1;
    if (!readText || typeof value !== 'string') return value;
    return isBlank(value) ? fallback : readText(value);
  };
}

function partReader(
  name: string,
  model: ModelDefinition | undefined,
  variant: Variant,
  owner: string,
  hooksHaveRun: boolean,
): KeyReader {
  const field =
    model &&
    fieldsFor(model, variant.source).find((each) => each.key === name && !each.options.relation);
  const column = field?.src ?? [name];
  const ignoreCase = model ? ignoresCase(model, variant) : variant.ignoreCase;
  const placeIn = (record: Data): Path => spellPath(record, column, ignoreCase);
  const needsInstance =
    !!field &&
    !!(
      field.options.transformer ||
      field.gather ||
      typeOfField(field, model, variant).converter ||
      (!hooksHaveRun && hookOf(model, MAPPING))
    );
  const paths = [column, ...(field?.aliases ?? [])];
  const directKey =
    paths.length === 1 && column.length === 1 && !ignoreCase && !isInheritedName(column[0]!)
      ? column[0]
      : undefined;
  const read = field && !needsInstance ? columnReader(field, model, variant) : undefined;
  const takesNumbers = !read || typeOfField(field!, model!, variant).type !== Boolean;

  const isRelation =
    !field && !!model && fieldsFor(model, variant.source).some(({ key }) => key === name);
  const hint = isRelation ? ' (name the key that links the records, not a relation)' : '';

  const cellOf = (record: Data, instance: unknown): unknown => {
    if (needsInstance) return readProperty(field, instance as object);
    const value =
      directKey === undefined
        ? paths.map((path) => readPath(record, path, ignoreCase)).find((each) => each !== undefined)
        : record[directKey];
    // A record that is an instance already has the property in place of the column.
    return value === undefined && field && model.target && record instanceof model.target
      ? readProperty(field, record)
      : value;
  };
  const keyOf = (record: Data, instance: unknown): KeyResult => {
    const value = cellOf(record, instance);
    if (takesNumbers && Number.isSafeInteger(value)) return value as number;
    if (typeof value === 'string' && !read) return keyOfText(value);
    // A list where a record belongs, such as a driver's `[rows, fields]`, would silently match nothing.
    if (value === undefined && Array.isArray(record) && typeof column[0] !== 'number')
      return invalidType('object', record);
    // So would a misspelled name.
    if (value === undefined && !field)
      return under(column, fail('required', `is required, as a key of ${owner}${hint}`));
    const key = normalized(read ? read(value) : value);
    return key instanceof Halt ? under(placeIn(record), key) : key;
  };
  const valueOf: KeyReader['valueOf'] = read
    ? (record, instance) => read(cellOf(record, instance))
    : cellOf;
  // A column that is no field is demanded of each record, and users' code may make a key of anything.
  const mayLack = !field || needsInstance || field.isDerived || field.options.default !== undefined;
  const lacks = (record: Data): boolean =>
    isRecord(record) && cellOf(record, undefined) === undefined;
  const columnLackedBy: KeyReader['columnLackedBy'] = (records) =>
    !mayLack && records.length > 0 && records.every(lacks) ? column : undefined;
  return { columns: [column], needsInstance, keyOf, valueOf, placeIn, columnLackedBy };
}

function compositeReader(parts: readonly KeyReader[]): KeyReader {
  return {
    columns: parts.flatMap(({ columns }) => columns),
    needsInstance: parts.some(({ needsInstance }) => needsInstance),
    keyOf(record, instance) {
      const keys = parts.map((part) => part.keyOf(record, instance));
      const failure = keys.find((key) => key instanceof Halt);
      return failure ?? (keys.includes(undefined) ? undefined : JSON.stringify(keys));
    },
    valueOf: (record, instance) => parts.map((part) => part.valueOf(record, instance)),
    placeIn: parts[0]!.placeIn,
    columnLackedBy: (records) => parts.map((part) => part.columnLackedBy(records)).find(Boolean),
  };
}

/** How `owner`, a relation, reads a key from the records of a model, or from untyped ones. */
export function keyReader(
  names: KeyNames,
  model: ModelDefinition | undefined,
  variant: Variant,
  owner: string,
  hooksHaveRun = false,
): KeyReader {
  const parts = names.map((name) => partReader(name, model, variant, owner, hooksHaveRun));
  return parts.length === 1 ? parts[0]! : compositeReader(parts);
}
