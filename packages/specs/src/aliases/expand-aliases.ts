import { DefinitionError, type MapOptions, tryMap } from '@mapwright/core';
import { FUNCTION, optionMistakes, TEXTS } from '@mapwright/core/mistakes';
import { failureFrom, Halt, invalidType, under } from '@mapwright/core/running';
import {
  type Data,
  isBlank,
  isPlainObject,
  isThenable,
  type Unchecked,
  writeKey,
} from '@mapwright/core/values';
import { writtenAs } from '../origins.ts';
import { after } from '../promises.ts';
import { aliasDictionary } from './alias-dictionary.ts';

/** One source key that stands for several. */
export interface CompositeAlias<Keys = Record<string, unknown>> {
  /** Other names of the key. */
  readonly aliases?: readonly string[] | undefined;
  /** The keys that it stands for. Without `compute`, only when its value is true. */
  readonly set?: Partial<Keys> | undefined;
  /** Gives further keys. It runs after every `set`, whose keys are in `expanded`. */
  readonly compute?:
    | ((
        value: Unchecked,
        expanded: Unchecked,
        context: Unchecked,
      ) => Partial<Keys> | undefined | PromiseLike<Partial<Keys> | undefined>)
    | undefined;
}

interface Use extends CompositeAlias {
  readonly key: string;
  readonly value: unknown;
}

function compositeMistakes(composite: unknown): string[] {
  if (!isPlainObject(composite)) return ['must be an object'];
  const mistakes = optionMistakes(composite, {
    aliases: TEXTS,
    set: ['an object', isPlainObject],
    compute: FUNCTION,
  });
  // Its key would only be swallowed.
  const isEmpty = mistakes.length === 0 && !composite.set && !composite.compute;
  return isEmpty ? ['needs set or compute'] : mistakes;
}

function isSwitchedOn({ key, value, compute }: Use): boolean | Halt {
  if (value == null || (!compute && isBlank(value))) return false;
  if (compute) return true;
  const result = tryMap(value, Boolean);
  return result.ok ? result.value : under([key], invalidType('boolean', value));
}

/** The keys that `compute` gives, a failure, or a promise of either. */
function computed({ key, value, compute }: Use, expanded: Data, context: unknown): unknown {
  const failed = (error: unknown): Halt => under([key], failureFrom(error, 'computation'));
  const checked = (keys: unknown): unknown =>
    keys == null || isPlainObject(keys)
      ? keys
      : under([key], invalidType('an object of keys from compute', keys));
  try {
    const keys = compute?.(value, expanded, context);
    return isThenable(keys) ? Promise.resolve(keys).then(checked, failed) : checked(keys);
  } catch (error) {
    return failed(error);
  }
}

function expand(source: Data, uses: readonly Use[], context: unknown): unknown {
  for (const { key } of uses) delete source[key];
  const sent = new Set(Object.keys(source).filter((key) => source[key] !== undefined));
  const add = (keys: unknown): Data => {
    for (const [key, value] of Object.entries(keys ?? {}))
      if (!sent.has(key)) writeKey(source, key, value);
    return source;
  };
  const switches = uses.map(isSwitchedOn);
  const refusals = switches.flatMap((each) => (each instanceof Halt ? each.issues : []));
  if (refusals.length > 0) return new Halt(refusals);
  const active = uses.filter((_use, at) => switches[at]);
  for (const { set } of active) add(structuredClone(set));
  return active.reduce<unknown>(
    (result, use) =>
      after(result, (sofar) =>
        sofar instanceof Halt
          ? sofar
          : after(computed(use, source, context), (keys) =>
              keys instanceof Halt ? keys : add(keys),
            ),
      ),
    source,
  );
}

/**
 * A `MAPPING` hook that replaces each of these keys with those that it stands for. A key that the
 * source sends itself wins, and otherwise the later one.
 *
 * @example
 * defineMapping({
 *   [MAPPING]: expandAliases({ framed: { aliases: ['f'], set: { border: 1, padding: 8 } } }),
 *   fields: { border: Number, padding: Number },
 * });
 */
export function expandAliases<Keys = Record<string, unknown>>(
  composites: Readonly<Record<string, CompositeAlias<NoInfer<Keys>>>>,
): (source: Unchecked, options: MapOptions) => unknown {
  const byName = new Map(Object.entries(composites as Record<string, CompositeAlias>));
  const mistakes = [...byName].flatMap(([name, composite]) =>
    compositeMistakes(composite).map((mistake) => `${name}: ${mistake}`),
  );
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
  const rows = Array.from(byName, ([name, { aliases = [] }]) => [name, aliases] as const);
  const names = aliasDictionary(rows, {}, (mistake) => mistakes.push(mistake));
  if (!names) throw new DefinitionError(mistakes);

  const hook = (source: Data, options: MapOptions): unknown => {
    const uses = Object.keys(source).flatMap((key) =>
      names.has(key) ? { ...byName.get(names.get(key)!), key, value: source[key] } : [],
    );
    return uses.length > 0 ? expand(source, uses, options.context) : source;
  };
  return writtenAs(hook, (saver) =>
    Object.fromEntries(
      Array.from(byName, ([name, { aliases, set, compute }]) => [
        name,
        { aliases, set: set && saver.json(set), compute: compute && saver.computation(compute) },
      ]),
    ),
  );
}
