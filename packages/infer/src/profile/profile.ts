import { isDate, isObject, isPlainObject } from '@mapwright/core/values';
import { type FieldType, respell } from '@mapwright/csv';
import type { InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';
import { LIMITS } from '../limits.ts';
import { isDateText, type Pattern, patternOf } from './patterns.ts';
import { isCode, typeOfValues } from './value-type.ts';

const PATTERN_SAMPLES = 30;
const EXAMPLES = 5;
const SHOWN_ITEMS = 10;
const KINDS = { number: ['integer', 'number'], date: ['date', 'datetime'] };

/** What the samples of a field show. */
export interface Profile {
  readonly type: FieldType;
  /** Each record's value as text, or undefined where it is missing. */
  readonly texts: readonly (string | undefined)[];
  readonly distinct: number;
  /** The first few distinct texts. */
  readonly examples: readonly string[];
  /** How many values are not missing. */
  readonly present: number;
  readonly nullRate: number;
  readonly uniqueness: number;
  readonly pattern: Pattern | undefined;
}

function textOf(value: unknown, isInside = false): string {
  if (!isObject(value)) return String(value);
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (isPlainObject(value)) return `{${Object.keys(value).slice(0, SHOWN_ITEMS).join(', ')}}`;
  // oxlint-disable-next-line typescript/no-base-to-string -- a URL or a Decimal prints itself
  if (!Array.isArray(value)) return String(value);
  if (isInside) return '[…]';
  const items = (value as unknown[]).slice(0, SHOWN_ITEMS);
  return `[${items.map((item) => textOf(item, true)).join(', ')}]`;
}

export function spreadSample<Item>(items: readonly Item[], size: number): readonly Item[] {
  if (items.length <= size) return items;
  return Array.from(
    { length: size },
    (_, at) => items[Math.floor(((at + 0.5) * items.length) / size)]!,
  );
}

const isCompactDay = (cell: unknown): boolean =>
  /^(19|20)\d{6}$/.test(String(cell)) && isDateText(String(cell));

/** Cells that all read as numbers, or all as dates, are compared in the usual spelling. */
function inUsualSpelling(cells: readonly unknown[]): readonly unknown[] {
  const given = cells.filter((cell) => !isMissing(cell));
  const respelled = (kind: 'number' | 'date'): unknown[] =>
    cells.map((cell) => respell(cell, kind));
  if (given.length > 0 && given.every(isCompactDay)) return respelled('date');
  if (typeOfValues(given) !== 'string' || given.some(isCode)) return cells;
  const kind = (['number', 'date'] as const).find((each) =>
    given.every((cell) => KINDS[each].includes(typeOfValues([respell(cell, each)]))),
  );
  return kind ? respelled(kind) : cells;
}

function textsOf(values: readonly unknown[]): (string | undefined)[] {
  return values.map((value) =>
    isMissing(value) ? undefined : textOf(value).trim().slice(0, LIMITS.comparedLength),
  );
}

function distinctIn(texts: Profile['texts']): string[] {
  return [...new Set(texts)].filter((text) => text !== undefined);
}

export function profileOf(field: InputField): Profile {
  const { choices, declaredType } = field;
  const values = field.isCell ? inUsualSpelling(field.values) : field.values;
  const texts = textsOf(values);
  const given = values.filter((_, row) => texts[row] !== undefined);
  const distinct = distinctIn(texts);
  const present = given.length;
  return {
    type: declaredType ?? typeOfValues(choices?.filter((each) => each !== null) ?? given),
    texts,
    distinct: distinct.length,
    examples: (values === field.values ? distinct : distinctIn(textsOf(field.values))).slice(
      0,
      EXAMPLES,
    ),
    present,
    nullRate: values.length > 0 ? 1 - present / values.length : 0,
    uniqueness: present > 0 ? distinct.length / present : 0,
    pattern: patternOf(spreadSample(distinct, PATTERN_SAMPLES)),
  };
}
