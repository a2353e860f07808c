import type { SourceOf } from '../contracts/forms/forms.ts';
import type { Converter, PlanNode } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { andThen } from '../issues/halt.ts';
import { invalidType, under } from '../runtime/failures.ts';
import { itemsOf } from '../runtime/read-items.ts';
import { isBlank } from '../values/records.ts';
import { resolveType } from './resolve-type.ts';

function planReading(list: PlanNode, separator: string): PlanNode {
  const split = (value: unknown): unknown => {
    if (typeof value !== 'string') return [value];
    return isBlank(value) ? [] : value.split(separator).map((item) => item.trim());
  };
  return {
    kind: 'composite',
    expected: 'a separated list',
    build(link): Converter {
      const convert = link(list);
      // The key may be repeated as well, as in `ids=1,2&ids=3`.
      return (value, depth, call) =>
        andThen(Array.isArray(value) ? value : (itemsOf(value) ?? [value]), (parts: unknown[]) =>
          convert([...parts].flatMap(split), depth, call),
        );
    },
  };
}

function planWriting(list: PlanNode, separator: string): PlanNode {
  const join = (items: unknown[]): unknown => {
    const texts = items.map((item) => (typeof item === 'object' ? undefined : `${item as number}`));
    const joined = texts.join(separator);
    const readBack = isBlank(joined) ? [] : joined.split(separator);
    const lost = texts.findIndex((text, at) => text === undefined || text !== readBack[at]?.trim());
    const hint = 'it would not be read back from a separated list';
    return lost < 0 ? joined : under([lost], invalidType('plain text', items[lost], hint));
  };
  return {
    kind: 'composite',
    expected: 'array',
    build(link): Converter {
      const write = link(list);
      return (value, depth, call) => andThen(write(value, depth, call), join);
    },
  };
}

const ONE_VALUE = ['scalar', 'codec', 'alternatives', 'invalid'];

function planSeparated(item: unknown, separator: string, context: TypeContext): PlanNode {
  if (typeof separator !== 'string' || separator === '')
    return context.mistake('the separator must be some text');
  if (!ONE_VALUE.includes(resolveType(item).kind))
    return context.mistake('the items of separated must be single values; see also jsonText');
  const { direction } = context;
  // The items of text are text, however strict the field is.
  const list = context.plan([item], direction === 'in' ? { strict: false } : {});
  if (direction === 'in') return planReading(list, separator);
  return direction === 'out' ? planWriting(list, separator) : list;
}

/**
 * A list from text such as `a,b`, or from an array. It is written as text.
 *
 * @example
 * defineMapping({ fields: { ids: separated(Number), scopes: separated(String, ' ') } });
 */
export function separated<const Item extends TypeLike>(
  item: Item,
  separator = ',',
): Type<Infer<Item>[], { source: string | SourceOf<Item>[]; written: string }> {
  return defineType({
    kind: 'encoded',
    form: 'separated',
    name: 'separated',
    parts: [item],
    separator,
    plan: (context) => planSeparated(item, separator, context),
  });
}
