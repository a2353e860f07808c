import { missing, under } from '../runtime/failures.ts';
import type { Halt } from '../runtime/halt.ts';
import { type Data, readKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { collectionType } from './collection.ts';
import { duplicateKey } from './keyed.ts';
import type { Infer, Type, TypeLike } from './type.ts';

/** A property of the item, or a function of it. */
type KeyOf<Item> = (keyof Item & string) | ((item: Item) => unknown);

type KeyValue<Item, Key> = Key extends keyof Item
  ? Item[Key]
  : Key extends (item: never) => infer Result
    ? Result
    : never;

type Select = (item: unknown) => unknown;

function selector(key: unknown): Select {
  return typeof key === 'function'
    ? (key as Select)
    : (item) => (item == null ? undefined : readKey(item as Data, key as string));
}

function byKey(items: readonly unknown[], keyOf: Select): Map<unknown, unknown> | Halt {
  const map = new Map<unknown, unknown>();
  for (const [at, item] of items.entries()) {
    const key = keyOf(item);
    if (key == null || map.has(key)) return under([at], key == null ? missing() : duplicateKey());
    map.set(key, item);
  }
  return map;
}

const isMap = (value: unknown): boolean => value instanceof Map;

/**
 * An array that becomes a `Map` from each item's key to the item. An item without a key, or with
 * that of an earlier one, is an issue.
 *
 * @example
 * defineMapping({ fields: { products: keyedBy('sku', Product) } });
 */
export function keyedBy<const Item extends TypeLike, const Key extends KeyOf<Infer<Item>>>(
  key: Key,
  item: Item,
): Type<Map<NonNullable<KeyValue<Infer<Item>, Key>>, Infer<Item>>> {
  const keyOf = selector(key);
  return collectionType(item, {
    name: 'keyedBy',
    from: (items) => byKey(items, keyOf),
    to: (map: Map<unknown, unknown>) => map.values(),
    isOwn: isMap,
  });
}

/** An array that becomes a `Map` from each key to its items. It is written back group by group. */
export function groupedBy<const Item extends TypeLike, const Key extends KeyOf<Infer<Item>>>(
  key: Key,
  item: Item,
): Type<Map<KeyValue<Infer<Item>, Key>, Infer<Item>[]>> {
  const keyOf = selector(key);
  return collectionType(item, {
    name: 'groupedBy',
    from(items) {
      const groups = new Map<unknown, unknown[]>();
      for (const each of items) remember(groups, keyOf(each), () => []).push(each);
      return groups;
    },
    to: (groups: Map<unknown, unknown[]>) => [...groups.values()].flat(),
    isOwn: isMap,
  });
}
