import type { Unchecked } from '../contracts/call-options.ts';
import type { CodecForms } from '../contracts/forms/forms.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Converter } from '../contracts/nodes.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Type } from '../contracts/type.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { guard } from '../runtime/callbacks.ts';
import { isBlank } from '../values/records.ts';

/** A conversion of your own, in both directions. Neither side is given null or undefined. */
export interface Codec<Value, Encoded = unknown> {
  /** From the source's value. Throw `InvalidValue` to refuse it. */
  readonly decode: (value: Unchecked, context: Unchecked) => Value | PromiseLike<Value>;
  /** To JSON-ready data. */
  readonly encode: (value: Value, context: Unchecked) => Encoded;
  /** Describes the written form for `schemaOf`. Without it, any value is allowed there. */
  readonly jsonSchema?: JsonSchema | undefined;
}

/**
 * A type with its own conversions, for value objects and special formats.
 *
 * @example
 * const money = codec({ decode: (text) => new Decimal(text), encode: (sum) => sum.toFixed(2) });
 */
export function codec<Value, Encoded = unknown>(
  conversions: Codec<Value, Encoded>,
): Type<Value, NoInfer<CodecForms<Encoded>>> {
  const { decode, encode, jsonSchema = {} } = conversions;
  return defineType({
    kind: 'codec',
    form: 'codec',
    name: 'codec',
    parts: [],
    jsonSchema,
    plan(context) {
      if (typeof decode !== 'function' || typeof encode !== 'function') {
        return context.mistake('a codec needs the functions decode and encode');
      }
      // An instance's values are decoded already.
      const unchanged = (value: unknown): unknown => value;
      const conversion = { in: decode, out: encode, copy: unchanged, check: unchanged }[
        context.direction
      ];
      const run = guard(callbackName('codec', context), (value, _source, _target, call) =>
        conversion(value, call.context),
      );
      if (context.direction === 'out') return context.writingModelsIn(run);
      const skipsBlank = context.direction === 'in' && context.isOptional && !context.strict;
      const convert: Converter = skipsBlank
        ? (value, depth, call) => (isBlank(value) ? undefined : run(value, depth, call))
        : run;
      return { kind: 'scalar', expected: 'a value', convert, skipsBlank, isCodec: true };
    },
  });
}
