import type { Unchecked } from '../contracts/call-options.ts';
import type { ListForms } from '../contracts/forms/forms.ts';
import type { Converter } from '../contracts/nodes.ts';
import { defineType, type ValueTypeDefinition } from '../contracts/type-definition.ts';
import type { CollectionDescription } from '../contracts/type-description.ts';
import type { CollectionAdapter, Infer, Type, TypeLike } from '../contracts/type.ts';
import { andThen } from '../issues/halt.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { guard } from '../runtime/callbacks.ts';
import { isSet } from '../values/built-ins.ts';
import { isObject, isPlainObject } from '../values/records.ts';
import { planList } from './list.ts';

interface CollectionKind extends CollectionAdapter<Unchecked, Unchecked> {
  readonly form: CollectionDescription['form'];
  /** What the items are indexed by, if they are. */
  readonly key?: unknown;
  /** Recognises a collection in a source, or among other values, where that is possible. */
  readonly isOwn?: (value: unknown) => boolean;
}

/** Only `to` knows the order of such a collection: a stack iterates from its top. */
function madeBy({ from }: CollectionKind): (value: unknown) => boolean {
  let prototype: unknown;
  return (value) => {
    if (!isObject(value) || Array.isArray(value) || isPlainObject(value)) return false;
    try {
      prototype ??= Object.getPrototypeOf(from([]));
    } catch {
      prototype = false;
    }
    return Object.getPrototypeOf(value) === prototype;
  };
}

export function collectionType(item: unknown, kind: CollectionKind): ValueTypeDefinition {
  return {
    kind: 'collection',
    form: kind.form,
    name: kind.form,
    parts: [item],
    adapter: kind,
    key: kind.key,
    plan(context) {
      if (typeof kind.from !== 'function' || typeof kind.to !== 'function') {
        return context.mistake(`${kind.form} needs the functions from and to`);
      }
      const list = planList(item, context);
      const name = callbackName('collection', context);
      const from = guard(name, (items: unknown[]) => kind.from(items));
      const to = guard(name, (collection) => Array.from<unknown>(kind.to(collection)));
      const { direction } = context;
      const isOwn =
        kind.isOwn ??
        (direction === 'in' ? madeBy(kind) : (value: unknown): boolean => !Array.isArray(value));
      const builds = direction === 'in' || direction === 'copy';
      return {
        kind: 'composite',
        expected: list.expected,
        skipsBlank: list.skipsBlank,
        isOwn: direction === 'in' ? isOwn : undefined,
        build(link): Converter {
          const convertList = link(list);
          return (value, depth, call) => {
            const items = andThen(isOwn(value) ? to(value, depth, call) : value, (array) =>
              convertList(array, depth, call),
            );
            if (direction === 'check') return andThen(items, () => value);
            return builds ? andThen(items, (array) => array && from(array, depth, call)) : items;
          };
        },
      };
    },
  };
}

/**
 * A collection of your choice, written as an array.
 *
 * @example
 * collectionOf(Task, { from: (tasks) => Queue.from(tasks), to: (queue) => queue.values() });
 */
export function collectionOf<const Item extends TypeLike, Collection>(
  item: Item,
  adapter: CollectionAdapter<Infer<Item>, Collection>,
): Type<Collection, ListForms<Item>> {
  const { from, to } = adapter ?? {};
  return defineType(collectionType(item, { form: 'collectionOf', from, to }));
}

/** A `Set`, written as an array. */
export function setOf<const Item extends TypeLike>(
  item: Item,
): Type<Set<Infer<Item>>, ListForms<Item>> {
  const from = (items: unknown[]): Set<unknown> => new Set(items);
  const to = (set: Set<unknown>): Set<unknown> => set;
  return defineType(collectionType(item, { form: 'setOf', from, to, isOwn: isSet }));
}
