import type { MapOptions, Unchecked } from '../contracts/call-options.ts';
import type { MAPPED, MAPPING, REVERSED, REVERSING } from '../contracts/hooks.ts';
import type { MappingSettings } from '../contracts/mapping.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import {
  ANYTHING,
  FUNCTION,
  isFunction,
  type OptionKind,
  optionMistakes,
  TEXT,
  TEXTS,
} from '../issues/option-kinds.ts';
import { MODEL_OPTIONS } from '../model/checks.ts';
import { isObject, isPlainObject } from '../values/records.ts';

/** What `defineMapping` takes beside its fields. */
export interface MappingOptions<Instance = unknown>
  extends ModelOptions<Instance>, MappingSettings {
  /** Names the model in messages, stack traces and JSON Schemas. By default, the target's name. */
  readonly name?: string | undefined;
  readonly [MAPPING]?: (this: Unchecked, source: Unchecked, options: MapOptions) => unknown;
  readonly [MAPPED]?: (this: Unchecked, source: Unchecked, options: MapOptions) => unknown;
  readonly [REVERSING]?: (this: Unchecked, options: MapOptions) => unknown;
  readonly [REVERSED]?: (this: Unchecked, output: Unchecked, options: MapOptions) => unknown;
}

export function isClass(candidate: unknown): candidate is new () => object {
  return typeof candidate === 'function' && isObject(candidate.prototype);
}

/** What is wrong with the names and kinds of a definition's options. Those of `@Model` are checked with the model. */
export function definitionMistakes(definition: object & MappingSettings): string[] {
  const defined: OptionKind = ['a class that is defined already', isClass];
  const transformers: OptionKind = [
    'a function or an array of them',
    (value) => [value].flat().every(isFunction),
  ];
  const { everyField } = definition;
  const ofEveryField = optionMistakes(isPlainObject(everyField) ? everyField : {}, {
    before: transformers,
    after: transformers,
    reverser: ["a function or 'identity'", (value) => value === 'identity' || isFunction(value)],
    when: FUNCTION,
  });
  return optionMistakes(definition, {
    ...Object.fromEntries(Object.keys(MODEL_OPTIONS).map((name) => [name, ANYTHING])),
    name: TEXT,
    target: ANYTHING,
    fields: ANYTHING,
    extends: ANYTHING,
    pick: TEXTS,
    omit: TEXTS,
    from: defined,
    convertKeys: MODEL_OPTIONS.naming,
    ignore: TEXTS,
    everyField: ['an object', isPlainObject],
  }).concat(ofEveryField.map((mistake) => `everyField: ${mistake}`));
}
