import type { ScalarForms } from '../contracts/forms/forms.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Type } from '../contracts/type.ts';
import { isUnsafeInteger } from '../values/built-ins.ts';
import { isBlank } from '../values/records.ts';
import { scalarType } from './scalar.ts';

type EnumValue = string | number | boolean;

/** A numeric TypeScript enum also maps each number back to its name. Those entries are no members. */
function membersOf(table: Readonly<Record<string, EnumValue>>): EnumValue[] {
  return Object.entries(table)
    .filter(([key, value]) => {
      const forward = typeof value === 'string' ? table[value] : undefined;
      return typeof forward !== 'number' || String(forward) !== key;
    })
    .map(([, value]) => value);
}

/**
 * One of a fixed set of values, from a list or a TypeScript enum.
 *
 * @example
 * defineMapping({ fields: { state: enumOf(['open', 'closed']) } });
 */
export function enumOf<const Value extends EnumValue>(
  values: readonly Value[],
): Type<Value, ScalarForms<Value>>;
export function enumOf<const Table extends Readonly<Record<string, EnumValue>>>(
  values: Table,
): Type<Table[keyof Table & string], ScalarForms<Table[keyof Table & string]>>;
export function enumOf(
  values: readonly EnumValue[] | Readonly<Record<string, EnumValue>>,
): Type<EnumValue> {
  const members = new Set<unknown>(
    Array.isArray(values) ? values : membersOf((values ?? {}) as Record<string, EnumValue>),
  );
  const byText = new Map([...members].map((member) => [String(member), member]));
  const listed = [...members].map((member) => JSON.stringify(member)).join(', ');
  const definition = scalarType<unknown>({
    form: 'string',
    name: `enumOf(${listed})`,
    expected: `one of ${listed}`,
    keepsBlank: [...members].some(isBlank),
    isOwn: (value) => members.has(value),
    read(value, strict) {
      if (members.has(value)) return value;
      // Query strings and CSV files have only text, and JSON may have a number for "1".
      const hasText =
        typeof value === 'string' || (typeof value === 'number' && !isUnsafeInteger(value));
      return hasText && !strict ? byText.get(String(value)) : undefined;
    },
    jsonSchema: { enum: [...members] },
  });
  return defineType({
    ...definition,
    form: 'enumOf',
    values: [...members],
    plan: (context) =>
      members.size > 0 ? definition.plan(context) : context.mistake('enumOf has no values'),
  });
}
