import { isObject, isPlainObject } from '@mapwright/core/internal';
import type { FieldType, InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';
import { LIMITS } from '../limits.ts';
import { type Pattern, patternOf } from './patterns.ts';
import { typeOfValues } from './value-type.ts';

const PATTERN_SAMPLES = 50;
const SHOWN_ITEMS = 10;

/** What the samples of a field show. */
export interface Profile {
  readonly type: FieldType;
  /** Each record's value as text, or undefined where it is missing. */
  readonly texts: readonly (string | undefined)[];
  /** How often each text occurs. */
  readonly counts: ReadonlyMap<string, number>;
  /** How many values are not missing. */
  readonly present: number;
  readonly nullRate: number;
  readonly uniqueness: number;
  readonly pattern: Pattern | undefined;
}

function textOf(value: unknown, isInside = false): string {
  if (!isObject(value)) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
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

export function profileOf({ values, choices, declaredType }: InputField): Profile {
  const counts = new Map<string, number>();
  const given: unknown[] = [];
  const texts = values.map((value) => {
    if (isMissing(value)) return undefined;
    const text = textOf(value).trim().slice(0, LIMITS.comparedLength);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    given.push(value);
    return text;
  });
  const present = given.length;
  return {
    type: declaredType ?? typeOfValues(choices?.filter((each) => each !== null) ?? given),
    texts,
    counts,
    present,
    nullRate: values.length > 0 ? 1 - present / values.length : 0,
    uniqueness: present > 0 ? counts.size / present : 0,
    pattern: patternOf(spreadSample([...counts.keys()], PATTERN_SAMPLES)),
  };
}
