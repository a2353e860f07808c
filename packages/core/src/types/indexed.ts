import type { ListForms } from '../contracts/forms/forms.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { InvalidValue } from '../issues/errors.ts';
import type { Halt } from '../issues/halt.ts';
import { allFields } from '../model/fields.ts';
import { isThenable } from '../runtime/callbacks.ts';
import { combine, fail, under } from '../runtime/failures.ts';
import { isBytes, isDate, isMap, isUrl } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';
import { type Data, isObject, readKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { collectionType } from './collection.ts';
import { duplicateKey } from './keyed.ts';
import { modelOfType } from './resolve-type.ts';

/** A property of the item, or a function of it. */
type KeyOf<Item> = (keyof Item & string) | ((item: Item) => unknown);

type KeyValue<Item, Key> = Key extends keyof Item
  ? Item[Key]
  : Key extends (item: never) => infer Result
    ? Result
    : never;

type Select = (item: unknown) => unknown;
type Index = Map<unknown, unknown>;

/** A text for the content of a key. Objects of other kinds are numbered in `others`, by identity. */
function spell(key: unknown, others: Map<unknown, number>): string {
  if (isDate(key)) return `date ${key.getTime()}`;
  if (isUrl(key)) return `url ${JSON.stringify(key.href)}`;
  if (isBytes(key)) return `bytes ${key.join(' ')}`;
  if (Array.isArray(key)) return `[${key.map((part) => spell(part, others)).join()}]`;
  return String(remember(others, key, () => others.size));
}

/** Reads the keys of one list. Each item has a Date or an array of its own, so the first stands for its equals. */
function selector(key: unknown): Select {
  let firsts: Map<string, unknown> | undefined;
  let others: Map<unknown, number> | undefined;
  return (item) => {
    let value: unknown;
    if (typeof key === 'function') value = (key as Select)(item);
    else if (item != null) value = readKey(item as Data, key as string);
    if (!isObject(value)) return value;
    if (isThenable(value)) throw new InvalidValue('the key of an item must not be a promise');
    firsts ??= new Map();
    others ??= new Map();
    return remember(firsts, spell(value, others), () => value);
  };
}

function byKey(items: readonly unknown[], keyOf: Select): Index | Halt {
  const map: Index = new Map();
  let failure: Halt | undefined;
  for (const [at, item] of items.entries()) {
    const key = keyOf(item);
    if (key != null && !map.has(key)) map.set(key, item);
    else {
      const issue = key == null ? fail('required', 'has no key') : duplicateKey();
      failure = combine(failure, under([at], issue));
    }
  }
  return failure ?? map;
}

function inGroups(items: readonly unknown[], keyOf: Select): Index {
  const groups = new Map<unknown, unknown[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

function keyMistake(key: unknown, item: unknown): string | undefined {
  if (typeof key === 'function') return undefined;
  if (typeof key !== 'string' && typeof key !== 'number')
    return `the key must be the name of a property, or a function, got ${kindOf(key)}`;
  const model = modelOfType(item);
  const field = model && allFields(model).find((each) => each.key === key);
  return field?.options.relation?.kind === 'joined'
    ? `${field.owner} is joined only after the map is built; use the property that holds its key`
    : undefined;
}

function indexType<Result>(
  form: 'keyedBy' | 'groupedBy',
  key: unknown,
  item: unknown,
  build: (items: readonly unknown[], keyOf: Select) => Index | Halt,
  to: (index: Index) => Iterable<unknown>,
): Type<Result> {
  const from = (items: unknown[]): Index | Halt => build(items, selector(key));
  const collection = collectionType(item, { form, key, from, to, isOwn: isMap });
  return defineType({
    ...collection,
    plan(context) {
      const mistake = keyMistake(key, item);
      return mistake ? context.mistake(`${form}: ${mistake}`) : collection.plan(context);
    },
  });
}

/**
 * An array that becomes a `Map` from each item's key to the item. An item without a key, or with
 * that of an earlier one, is an issue. Dates, URLs, bytes and arrays are equal keys by content.
 *
 * @example
 * defineMapping({ fields: { products: keyedBy('sku', Product) } });
 */
export function keyedBy<const Item extends TypeLike, const Key extends KeyOf<Infer<Item>>>(
  key: Key,
  item: Item,
): Type<Map<NonNullable<KeyValue<Infer<Item>, Key>>, Infer<Item>>, ListForms<Item>> {
  return indexType('keyedBy', key, item, byKey, (map) => map.values());
}

/** An array that becomes a `Map` from each key to its items. It is written back group by group. */
export function groupedBy<const Item extends TypeLike, const Key extends KeyOf<Infer<Item>>>(
  key: Key,
  item: Item,
): Type<Map<KeyValue<Infer<Item>, Key>, Infer<Item>[]>, ListForms<Item>> {
  return indexType('groupedBy', key, item, inGroups, (groups) => [...groups.values()].flat());
}
