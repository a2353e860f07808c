import type { KeyTree } from '../paths/key-tree.ts';
import type { Naming } from '../paths/naming.ts';
import type { Data } from '../values/records.ts';
import type { Unchecked } from './call-options.ts';
import type { Variant } from './call.ts';
import type { Field, FieldDefinition, ModelDefinition } from './model.ts';
import type { ModelStages, Write } from './nodes.ts';
import type { Planner } from './planning.ts';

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

/** What `unknownKeys: 'keep'` must leave alone. */
export interface DeclaredNames {
  readonly properties: ReadonlySet<string>;
  readonly sourceKeys: KeyTree;
}
