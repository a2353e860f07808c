import type { SourceOf, WrittenOf } from '../contracts/forms/forms.ts';
import type { CompositeNode, Converter } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { Halt } from '../issues/halt.ts';
import { invalidType } from '../runtime/failures.ts';
import { convertEach, itemConverter } from '../runtime/items.ts';
import { itemPolicy, listReader } from './list.ts';

function planTuple(types: readonly unknown[], context: TypeContext): CompositeNode {
  const items = types.map((type) => context.plan(type));
  const itemsOf = listReader(context);
  const expected = `array of ${items.length}`;
  return {
    kind: 'composite',
    expected,
    build(link): Converter {
      const converters = items.map((item) => itemConverter(itemPolicy(item, context), link(item)));
      return (value, depth, call) => {
        const given = Array.isArray(value) ? (value as unknown[]) : itemsOf(value);
        if (given instanceof Halt) return given;
        if (!given) return invalidType(expected, value);
        if (given.length !== items.length)
          return invalidType(expected, value, `of ${given.length}`);
        return convertEach(items.length, (at) => converters[at]!(given[at], depth, call), call);
      };
    },
  };
}

/**
 * An array with one type for each position.
 *
 * @example
 * defineMapping({ fields: { position: tupleOf(Number, Number) } });
 */
export function tupleOf<const Types extends readonly TypeLike[]>(
  ...types: Types
): Type<
  { -readonly [Index in keyof Types]: Infer<Types[Index]> },
  {
    source: { -readonly [Index in keyof Types]: SourceOf<Types[Index]> };
    written: { -readonly [Index in keyof Types]: WrittenOf<Types[Index]> };
  }
> {
  return defineType({
    kind: 'tuple',
    form: 'tupleOf',
    name: 'tupleOf',
    parts: types,
    plan: (context) => planTuple(types, context),
  });
}
