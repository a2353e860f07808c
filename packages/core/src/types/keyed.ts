import type { KeyedForms } from '../contracts/forms/forms.ts';
import type { CompositeNode, Converter, PlanNode } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { andThen, Halt } from '../issues/halt.ts';
import { ownModelOf } from '../model/class-models.ts';
import { fail, invalidType, under } from '../runtime/failures.ts';
import { convertEach, itemConverter } from '../runtime/items.ts';
import { isListOfForm, takingForms } from '../runtime/read-form.ts';
import { drain } from '../runtime/read-items.ts';
import { isMap } from '../values/built-ins.ts';
import { isCollection } from '../values/lists.ts';
import { isIterable, isPlainObject, isRecord } from '../values/records.ts';
import { jsonOf } from '../values/value-objects.ts';
import { itemPolicy, listReader } from './list.ts';
import { resolveType } from './resolve-type.ts';
import { tupleOf } from './tuple.ts';

type Entry = readonly [key: unknown, value: unknown];
type Assemble = (entries: readonly Entry[], names?: readonly string[]) => unknown;

/** `1` and `01` are two keys in a source and one after conversion; keeping either loses the other. */
function firstRepeat(entries: readonly Entry[], names?: readonly string[]): Halt | undefined {
  const seen = new Set<unknown>();
  const index = entries.findIndex(([key], at) => seen.add(key).size <= at);
  return index < 0 ? undefined : under([names?.[index] ?? index], duplicateKey());
}

export function duplicateKey(): Halt {
  return fail('duplicate_key', 'has the same key as an earlier entry');
}

const toMapOfEntries: Assemble = (entries, names) => {
  const map = new Map(entries);
  return map.size === entries.length ? map : firstRepeat(entries, names);
};

const toRecord: Assemble = (entries, names) => {
  const byText = entries.map(([key, value]) => [String(key), value] as const);
  return firstRepeat(byText, names) ?? Object.fromEntries(byText);
};

/** The properties of an ORM's document are its machinery, and its entries are what `toJSON` gives. */
function entriesOf(value: unknown, context: TypeContext): Entry[] | undefined {
  if (isMap(value)) return [...value];
  if (isListOfForm(value)) return Object.entries(value);
  if (!isRecord(value)) return undefined;
  const isForeign: boolean = !isPlainObject(value) && !ownModelOf(value);
  if (isForeign && isIterable(value)) return undefined;
  const record = isForeign && typeof value.toJSON === 'function' ? jsonOf(value) : value;
  return isRecord(record)
    ? Object.entries(context.shownPart(record)).filter(([, item]) => item !== undefined)
    : undefined;
}

/** Entries written as the keys and values of one object. */
function planObject(
  key: PlanNode,
  item: PlanNode,
  assemble: Assemble,
  context: TypeContext,
): CompositeNode {
  return {
    kind: 'composite',
    expected: 'object',
    build(link): Converter {
      const convertKey = itemConverter({ expected: key.expected, nullable: false }, link(key));
      const convertItem = itemConverter(itemPolicy(item, context), link(item));
      const convert: Converter = (value, depth, call) => {
        const entries = entriesOf(value, context);
        if (!entries) return invalidType('object', value);
        const names = entries.map(([name]) => String(name));
        const convertEntry = (at: number): unknown =>
          andThen(convertKey(entries[at]![0], depth, call), (newKey) =>
            andThen(convertItem(entries[at]![1], depth, call), (newItem) => [newKey, newItem]),
          );
        return andThen(
          convertEach(entries.length, convertEntry, call, names),
          (converted: Entry[]) =>
            context.direction === 'check' ? value : assemble(converted, names),
        );
      };
      return takingForms(convert, context.direction, []);
    },
  };
}

/** An object's keys are text whatever their type, so strict mode takes the text of a written form. */
function spelledExactly(key: PlanNode): PlanNode {
  return {
    kind: 'composite',
    expected: key.expected,
    build(link): Converter {
      const convert = link(key);
      return (text, depth, call) => {
        const result = convert(text, depth, call);
        const spelled =
          result instanceof Halt
            ? [true, false, Number(text)].find((value) => String(value) === text)
            : undefined;
        return spelled === undefined ? result : convert(spelled, depth, call);
      };
    },
  };
}

function planMap(keyType: TypeLike, itemType: TypeLike, context: TypeContext): CompositeNode {
  const { direction, strict } = context;
  const pairs = context.plan([tupleOf(keyType, itemType)]);
  const key =
    strict && direction === 'in'
      ? spelledExactly(context.plan(keyType))
      : context.plan(keyType, { strict: false });
  const assemble = direction === 'out' ? toRecord : toMapOfEntries;
  const object = hasTextKeys(keyType) && planObject(key, context.plan(itemType), assemble, context);
  return {
    kind: 'composite',
    expected: object ? 'object' : 'array',
    build(link): Converter {
      const convertPairs = link(pairs);
      const convertObject = object && link(object);
      const itemsOf = listReader(context);
      const takesPairs = !object || (direction === 'in' && !strict);
      return (value, depth, call) => {
        if (convertObject && (isListOfForm(value) || !(takesPairs && isCollection(value)))) {
          return convertObject(value, depth, call);
        }
        const list = isMap(value) || Array.isArray(value) ? drain(value) : itemsOf(value);
        if (list instanceof Halt) return list;
        if (!list) return invalidType('array', value);
        return andThen(convertPairs(list, depth, call), (entries: Entry[]) => {
          if (direction === 'check') return value;
          return direction === 'out' ? entries : toMapOfEntries(entries);
        });
      };
    },
  };
}

export function hasTextKeys(keyType: unknown): boolean {
  return resolveType(keyType).kind === 'scalar';
}

/**
 * A `Map`. It is written as an object when the keys are scalars, and otherwise as an array of
 * `[key, value]` pairs.
 */
export function mapOf<const Key extends TypeLike, const Item extends TypeLike>(
  key: Key,
  item: Item,
): Type<Map<Infer<Key>, Infer<Item>>, KeyedForms<Key, Item>> {
  return defineType({
    kind: 'keyed',
    form: 'mapOf',
    name: 'mapOf',
    parts: [key, item],
    plan: (context) => planMap(key, item, context),
  });
}

/** An object with any keys, whose values all have one type. */
export function recordOf<const Item extends TypeLike>(
  item: Item,
): Type<Record<string, Infer<Item>>, KeyedForms<StringConstructor, Item>> {
  return defineType({
    kind: 'keyed',
    form: 'recordOf',
    name: 'recordOf',
    parts: [item],
    plan: (context) =>
      planObject(context.plan(String, { strict: false }), context.plan(item), toRecord, context),
  });
}
