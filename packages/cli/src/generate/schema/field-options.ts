import { tryMap } from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/values';
import { codeOf, literal } from '../source-text.ts';
import { testOf } from './constraints.ts';
import {
  type Field,
  type RuleCall,
  type TypeNode,
  type Value,
  withoutAlias,
} from './declarations.ts';
import type { SchemaDocument } from './schema-document.ts';
import type { Need } from './write-types.ts';

/** The items of the collections in a type, at any depth. */
function itemsIn(given: TypeNode): Value[] {
  const type = withoutAlias(given);
  if (type.kind === 'class' || !('parts' in type)) return [];
  return type.parts.flatMap((part) => [
    ...(type.kind === 'anyOf' ? [] : [part]),
    ...itemsIn(part.type),
  ]);
}

/** The rules of all that a type holds, but for the fields of classes. */
export function rulesIn(given: TypeNode): RuleCall[] {
  const type = withoutAlias(given);
  if (type.kind === 'class' || !('parts' in type)) return [];
  return type.parts.flatMap((part) => [...part.rules, ...rulesIn(part.type)]);
}

function callOf({ name, args }: Pick<RuleCall, 'name' | 'args'>, need: Need, each = false): string {
  return `${need(name)}(${[...args, ...(each ? [{ each }] : [])].map(codeOf).join(', ')})`;
}

/** A field's rules see its value, or each of its items, and nothing further in. */
export function ruleCalls(
  document: SchemaDocument,
  { type: given, rules }: Value,
  need: Need,
): string[] {
  const type = withoutAlias(given);
  const item = type.kind === 'list' || type.kind === 'record' ? type.parts[0] : undefined;
  for (const { from, keyword } of rulesIn(item?.type ?? type))
    document.warn(from, `${keyword} is not checked inside a union, a tuple or a nested collection`);
  const ofItems = (item?.rules ?? []).map((rule) => callOf(rule, need, true));
  return [...new Set([...rules.map((rule) => callOf(rule, need)), ...ofItems])];
}

interface Nullability {
  /** The option, where the default would be wrong. */
  readonly nullable: boolean | undefined;
  readonly rules: string[];
  readonly holdsNull: boolean;
}

/** `nullable: true` holds for the field and its items alike, so a rule takes back what is too much. */
export function nullabilityOf(
  document: SchemaDocument,
  { value, schemas }: Field,
  isRequired: boolean,
  need: Need,
): Nullability {
  const { isNullable } = value;
  const items = itemsIn(value.type);
  const isOn = items.some((item) => item.isNullable) || (isRequired && isNullable);
  if (!isOn)
    return {
      nullable: isRequired || isNullable ? undefined : false,
      rules: [],
      holdsNull: isNullable,
    };
  const { kind } = withoutAlias(value.type);
  const rules: string[] = [];
  const warn = (where: string): void => document.warn(schemas[0]!, `null is not refused ${where}`);
  if (kind === 'list' && !items[0]!.isNullable) {
    rules.push(callOf({ name: 'ArrayNotContains', args: [[null]] }, need));
    items.shift();
  }
  if (items.some((item) => !item.isNullable)) warn('as an item, since it is allowed beside it');
  const refusesNull = !isNullable && isRequired && kind !== 'anyOf';
  if (refusesNull) rules.push(callOf({ name: 'IsNotEmpty', args: [] }, need));
  else if (!isNullable) warn('for the collection, since its items allow it');
  return { nullable: true, rules, holdsNull: !refusesNull };
}

/** A value of the source as the property holds it. Undefined if it does not fit, or would be an instance. */
export function defaultCode(
  given: unknown,
  { type: named, rules, isNullable }: Value,
): string | undefined {
  if (given === null) return isNullable ? 'null' : undefined;
  if (!testOf(rules)(given)) return undefined;
  const type = withoutAlias(named);
  const ifFits = (fits: boolean): string | undefined => (fits ? codeOf(given) : undefined);
  const isPlainItem = (item: unknown, value: Value): boolean =>
    item !== null && defaultCode(item, value) === codeOf(item);
  switch (type.kind) {
    case 'scalar':
      if (type.name !== 'Date' && type.name !== 'calendarDate')
        return ifFits(typeof given === type.name.toLowerCase());
      return typeof given === 'string' && tryMap(given, Date).ok
        ? `new Date(${literal(given)})`
        : undefined;
    case 'enum':
      return ifFits(type.values.includes(given as string));
    case 'open':
      return ifFits(
        type.of === 'value' || (type.of === 'array' ? Array.isArray : isPlainObject)(given),
      );
    case 'list':
      return ifFits(
        Array.isArray(given) && given.every((item) => isPlainItem(item, type.parts[0]!)),
      );
    case 'record':
      return ifFits(
        isPlainObject(given) &&
          Object.values(given).every((item) => isPlainItem(item, type.parts[0]!)),
      );
    case 'tuple':
      return ifFits(
        Array.isArray(given) &&
          given.length === type.parts.length &&
          given.every((item, at) => isPlainItem(item, type.parts[at]!)),
      );
    case 'anyOf':
      return type.parts.map((part) => defaultCode(given, part)).find(Boolean);
    case 'class':
    case 'oneOf':
      return undefined;
  }
}
