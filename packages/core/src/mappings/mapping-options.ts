import type { MapOptions, Unchecked } from '../model/call-options.ts';
import { MODEL_OPTIONS } from '../model/checks.ts';
import type { Field } from '../model/fields.ts';
import type { MAPPED, MAPPING, REVERSED, REVERSING } from '../model/hooks.ts';
import type { FieldDefinition, ModelDefinition } from '../model/model-definition.ts';
import type { ModelOptions } from '../model/model-options.ts';
import type { Naming } from '../model/naming.ts';
import {
  ANYTHING,
  FUNCTION,
  isFunction,
  type OptionKind,
  optionMistakes,
  TEXT,
  TEXTS,
} from '../model/option-kinds.ts';
import type { ModelStages, Write } from '../plan/nodes.ts';
import type { Planner } from '../plan/planner.ts';
import type { Variant } from '../plan/variant.ts';
import type { DeclaredNames } from '../runtime/unknown-keys.ts';
import { type Data, isObject, isPlainObject } from '../values/records.ts';

type FieldTransformer = (
  value: Unchecked,
  source: Unchecked,
  target: Unchecked,
  context: Unchecked,
  field: string,
) => unknown;

/** What is added to each field of a mapping. Each callback also gets the field's name. */
export interface EveryField {
  /** Runs before the field's own transformers. */
  readonly before?: FieldTransformer | readonly FieldTransformer[] | undefined;
  /** Runs after them. */
  readonly after?: FieldTransformer | readonly FieldTransformer[] | undefined;
  /** Undoes these, before the field's own reverser runs. `'identity'` if there is nothing to undo. */
  readonly reverser?:
    | ((value: Unchecked, instance: Unchecked, context: Unchecked, field: string) => unknown)
    | 'identity'
    | undefined;
  /** Must hold as well as the field's own `when`. */
  readonly when?:
    | ((source: Unchecked, target: Unchecked, context: Unchecked, field: string) => unknown)
    | undefined;
}

/** The options that a mapping has and `@Model` has not. */
export interface MappingSettings {
  /** The source's class. Its properties become fields, where the target has them too. */
  readonly from?: (abstract new (...parameters: never) => unknown) | undefined;
  /** Takes the keys that no field reads as well, at any depth, and spells them this way. */
  readonly convertKeys?: Naming | undefined;
  /** The keys that `from` and `convertKeys` leave out, in the source's or the result's spelling. */
  readonly ignore?: readonly string[] | undefined;
  /** Transformers and a condition for all fields. */
  readonly everyField?: EveryField | undefined;
}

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

/** What the planner, `extends` and `saveMapping` know of a model that `defineMapping` made. */
export interface MappingExtras {
  readonly settings: MappingSettings;
  /** The model that it extends. */
  readonly base: ModelDefinition | undefined;
  /** Whether a mapping that extends it withholds more, so that its results may be among this one's. */
  readonly stricterHeirs: { any: boolean };
  /** The inherited properties whose first value an initialiser of the base's class may give. */
  readonly initialised: readonly string[];
  readonly initialiserOf: (
    model: ModelDefinition,
    source: string,
  ) => ((result: Data) => void) | undefined;
  /** The fields before `everyField` was added to them. */
  readonly bareFields: readonly FieldDefinition[];
  /** The properties that `from` declared. */
  readonly copied: ReadonlySet<string>;
  /** Why `toMap` cannot write the model, if it cannot. */
  readonly oneWay: readonly string[];
  readonly planPlacedWrite: (field: Field, model: ModelDefinition, variant: Variant) => Write;
  readonly planOtherKeys:
    | ((
        model: ModelDefinition,
        names: DeclaredNames,
        planner: Planner,
      ) => ModelStages['unknownKeys'])
    | undefined;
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
