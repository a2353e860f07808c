import type { Infer, Type, TypeLike } from '@mapwright/core';
import { defineType } from '@mapwright/core/declaring';
import type { Converter } from '@mapwright/core/running';
import { isObject } from '@mapwright/core/values';
import type { Dictionary } from '@mapwright/lookups';
import { aliasDictionary, type Matching } from './alias-dictionary.ts';

type Alias = string | number | boolean;

/**
 * A type whose values have other names in the source. An alias becomes its value, and then `type`
 * converts as usual. `toMap` writes the value.
 *
 * @example
 * defineMapping({ fields: { volume: aliased(Number, { 0: ['mute'], 10: ['max', 'loud'] }) } });
 */
export function aliased<const Base extends TypeLike>(
  type: Base,
  values: Infer<Base> extends string
    ? { readonly [Value in Infer<Base>]?: readonly Alias[] }
    : Readonly<Record<string, readonly Alias[]>>,
  options: Matching = {},
): Type<Infer<Base>> {
  const aliases = values as Record<string, readonly Alias[]>;
  const entries = Object.entries(aliases);
  let names: Dictionary<string, string> | undefined;
  return defineType({
    kind: 'codec',
    form: 'aliased',
    name: 'aliased',
    parts: [type],
    aliases,
    matching: options,
    plan(context) {
      const node = context.plan(type);
      if (context.direction !== 'in') return node;
      const found = (names ??= aliasDictionary(entries, options, (mistake) =>
        context.mistake(`aliased: ${mistake}`),
      ));
      // A value is named by a key, which is text whatever its type.
      const fromText = context.plan(type, { strict: false });
      return {
        kind: 'composite',
        expected: node.expected,
        skipsBlank: node.skipsBlank && !found?.has(''),
        build(link): Converter {
          const [convert, convertText] = [link(node), link(fromText)];
          return (value, depth, call) => {
            const meant = isObject(value) ? undefined : found?.get(String(value));
            return meant === undefined || meant === value
              ? convert(value, depth, call)
              : convertText(meant, depth, call);
          };
        },
      };
    },
  });
}
