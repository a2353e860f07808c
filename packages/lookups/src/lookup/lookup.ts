import type { Type } from '@mapwright/core';
import { defineType, type TypeContext } from '@mapwright/core/declaring';
import { callbackName, guard } from '@mapwright/core/running';
import { isBlank, type JsonSchema, kindOf } from '@mapwright/core/values';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { type Code, isCode, writtenForm } from './codes.ts';
import { decodeLeniently, decodeStrictly, MISS } from './decode.ts';
import { checkDecoded, encode } from './encode.ts';
import {
  acceptsMisses,
  missMistakes,
  type MissOptions,
  type OnMissing,
  settleMiss,
} from './misses.ts';
import { type Table, tableOf } from './table.ts';

type PlanNode = ReturnType<TypeContext['plan']>;

/** What `onMissing` adds to the values of a field. */
type MissValue<Missing> = Missing extends 'keep'
  ? Code
  : Missing extends (...parameters: never) => infer Result
    ? Exclude<Awaited<Result>, undefined | void>
    : never;

const EXPECTED = 'a key of the lookup table';

function tableMistakes(table: Table): string[] {
  const names = [...table.names()];
  if (names.length === 0 && !table.isLive)
    return ['the table is empty; a Map or an object is copied at once, so fill a Dictionary later'];
  return names
    .filter((name) => !isCode(name))
    .slice(0, 1)
    .map((name) => `a key must be a string, number, boolean or bigint, got ${kindOf(name)}`);
}

function planDecoding(table: Table, options: MissOptions, context: TypeContext): PlanNode {
  const decode = context.strict ? decodeStrictly : decodeLeniently;
  const onMiss = guard(callbackName('onMissing', context), (key, _source, _target, call) =>
    settleMiss(options, key, call.context),
  );
  return {
    kind: 'scalar',
    expected: EXPECTED,
    skipsBlank: !context.strict && ![...table.names()].some(isBlank),
    convert(key, depth, call) {
      const value = decode(table, key);
      return value === MISS ? onMiss(key, depth, call) : value;
    },
  };
}

function describe(table: Table, options: MissOptions): JsonSchema {
  const names = [...new Set(Array.from(table.names(), writtenForm))];
  if (!acceptsMisses(options)) return names.length > 0 ? { enum: names } : { not: {} };
  const kinds = new Set(names.map((name) => typeof name));
  const types = kinds.size > 0 ? [...kinds] : ['string', 'number', 'boolean'];
  return { type: types.length === 1 ? types[0] : types };
}

/**
 * A field type for coded values: the source has a key of the table, the property has its value,
 * and `toMap` writes the key again. A `Dictionary` is read as it is at each call; a Map or an
 * object is copied now. An unknown key is the issue `not_in_table`, unless the options settle it.
 *
 * @example
 * defineMapping({ fields: { state: lookup({ O: 'open', C: 'closed' }) } });
 */
export function lookup<
  Key extends Code,
  Value,
  const Default = never,
  Missing extends OnMissing = never,
>(
  table: Dictionary<Key, Value> | ReadonlyMap<Key, Value>,
  options?: MissOptions<Default, Missing | OnMissing>,
): Type<NoInfer<Value | Exclude<Default, undefined> | MissValue<Missing>>>;
export function lookup<
  const Entries extends object,
  const Default = never,
  Missing extends OnMissing = never,
>(
  table: Entries & { readonly [Symbol.iterator]?: never },
  options?: MissOptions<Default, Missing | OnMissing>,
): Type<NoInfer<Entries[keyof Entries] | Exclude<Default, undefined> | MissValue<Missing>>>;
export function lookup(given: unknown, options: MissOptions = {}): Type<unknown> {
  const table = tableOf(given);
  return defineType({
    kind: 'scalar',
    form: 'lookup',
    name: 'lookup',
    parts: [],
    table: given,
    default: options?.default,
    onMissing: options?.onMissing,
    // A Dictionary may have changed since.
    get jsonSchema(): JsonSchema {
      return table ? describe(table, options) : {};
    },
    plan(context) {
      if (!table)
        return context.mistake(
          `lookup: expected a Dictionary, a Map or a plain object, got ${kindOf(given)}`,
        );
      const mistakes = [...tableMistakes(table), ...missMistakes(options)];
      if (mistakes.length > 0) return context.mistake(`lookup: ${mistakes.join('; ')}`);
      if (context.direction === 'in') return planDecoding(table, options, context);
      const convert = context.direction === 'out' ? encode : checkDecoded;
      return {
        kind: 'scalar',
        expected: 'a value of the lookup table',
        convert: (value) => convert(table, options, value),
      };
    },
  });
}
