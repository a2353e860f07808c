import type { Rule, TypeLike } from '@mapwright/core';
import type { Transformer } from '@mapwright/core/declaring';
import { definitionOfRule } from '@mapwright/core/describing';
import { isFunction, optionMistakes } from '@mapwright/core/mistakes';
import { isObject, isPlainObject, type Unchecked } from '@mapwright/core/values';
import type { NamedTransformer } from './transformers/define-transformer.ts';

type Named<Value> = Readonly<Record<string, Value>> | undefined;
type Callable = (...parameters: Unchecked[]) => unknown;

/** The code that a spec may name. It belongs to one call, and a spec can reach nothing else. */
export interface Registry {
  /** For `transformer` and `reverser`. One that takes arguments comes from `defineTransformer`. */
  readonly transformers?: Named<Transformer | NamedTransformer>;
  /** For `lookup`: each a `Dictionary`, a Map or an object. */
  readonly dictionaries?: Named<object>;
  /** For expressions, as `name(value)` or `value|name`, and wherever a spec names a function. */
  readonly functions?: Named<Callable>;
  /** For `value|name` only. */
  readonly transforms?: Named<Callable>;
  /** More operators. `+` has the precedence 30, `==` 20 and `&&` 10. */
  readonly binaryOps?: Named<{ readonly precedence: number; readonly fn: Callable }>;
  /** Rules from `defineRule` or `Validate`. */
  readonly rules?: Named<Rule>;
  /** Classes, codecs and models. */
  readonly types?: Named<TypeLike>;
}

const ENTRIES: Record<keyof Registry, [description: string, test: (entry: unknown) => boolean]> = {
  transformers: [
    'a function, or made by defineTransformer',
    (entry) => isFunction(entry) || (isObject(entry) && isFunction(entry.transform)),
  ],
  dictionaries: ['a Dictionary, a Map or an object', isObject],
  functions: ['a function', isFunction],
  transforms: ['a function', isFunction],
  binaryOps: [
    '{ precedence, fn }',
    (entry) => isObject(entry) && Number.isFinite(entry.precedence) && isFunction(entry.fn),
  ],
  rules: ['a rule', (entry) => !!definitionOfRule(entry)],
  types: ['a class or a type', (entry) => isFunction(entry) || isObject(entry)],
};

/** A registry with Maps, in which no name is inherited. */
export type Names = {
  readonly [Kind in keyof Registry]-?: ReadonlyMap<string, NonNullable<Registry[Kind]>[string]>;
};

export const REGISTRY_PARTS = Object.keys(ENTRIES) as (keyof Registry)[];

export function namesIn(registry: Registry): Names {
  if (!isPlainObject(registry)) throw new TypeError('The registry must be an object.');
  // A module's exports are a fine registry, though no plain object to every runtime.
  const isTable = (table: unknown): boolean => isObject(table) && !(Symbol.iterator in table);
  const mistakes = optionMistakes(
    registry,
    Object.fromEntries(REGISTRY_PARTS.map((kind) => [kind, ['an object of names', isTable]])),
  );
  const tables = REGISTRY_PARTS.map((kind) => {
    const entries = Object.entries((registry[kind] ?? {}) as Record<string, unknown>);
    const [description, fits] = ENTRIES[kind];
    for (const [name, entry] of entries)
      if (!fits(entry)) mistakes.push(`${kind}.${name} must be ${description}`);
    return [kind, new Map(entries)];
  });
  if (mistakes.length > 0) throw new TypeError(`Wrong registry: ${mistakes.join('; ')}.`);
  return Object.fromEntries(tables) as Names;
}
