import type { Path } from '../paths/path.ts';
import type { Data } from '../values/records.ts';
import type { Unchecked } from './call-options.ts';
import type { PlainFieldOptions, Reverser, Transformer } from './field-options.ts';
import type { MappingExtras } from './mapping.ts';
import type { ModelOptions } from './model-options.ts';
import type { Relation, RelationPlanning } from './relation.ts';
import type { Rule } from './rule.ts';

/** A field's options as recorded: not yet checked, and without static types. */
export interface DeclaredOptions extends PlainFieldOptions {
  readonly type?: unknown;
  readonly to?: string | undefined;
  readonly relation?: Relation | undefined;
  readonly gather?: readonly string[] | undefined;
  readonly transformer?: Transformer | readonly Transformer[] | undefined;
  readonly always?: boolean | undefined;
  readonly reverser?: Reverser | 'identity' | undefined;
  readonly default?: unknown;
  readonly rules?: readonly Rule[] | undefined;
  /** From `partialOf`: nothing demands or fills in a value, until a subclass says so. */
  readonly partial?: boolean | undefined;
}

/** How standard decorators reach a `#private` member. */
export interface PrivateAccess {
  readonly has: (instance: object) => boolean;
  readonly get?: (instance: Unchecked) => unknown;
  readonly set?: (instance: Unchecked, value: Unchecked) => void;
}

export interface FieldDeclaration {
  readonly property: string;
  readonly options: DeclaredOptions;
  readonly access?: PrivateAccess | undefined;
  /** It was no setter when it was decorated. An ORM may add one that waits for the first value. */
  readonly isData?: boolean | undefined;
  /** Made by `@mapping`: types are inferred, and converters apply. */
  readonly usesConverters?: boolean | undefined;
  /** Made by a rule, which declares the field only if nothing else does. */
  readonly isImplied?: boolean | undefined;
}

export type Constructor = new () => Data;

export const DEFAULT_SOURCE = 'default';

/** A field's declaration for one source, with inheritance applied. */
export interface SourceDeclaration extends Pick<
  FieldDeclaration,
  'options' | 'usesConverters' | 'isImplied'
> {
  /** Its reverser was inherited, and written for another transformer. */
  readonly hasStaleReverser?: boolean | undefined;
}

export interface FieldDefinition {
  readonly property: string;
  readonly access: PrivateAccess | undefined;
  readonly isData?: boolean | undefined;
  readonly bySource: Map<string, SourceDeclaration>;
}

/** A model with everything that it inherits. */
export interface ModelDefinition {
  /** For messages only: minifiers give many classes one name. */
  readonly name: string;
  readonly target: Constructor | undefined;
  readonly options: ModelOptions;
  readonly fields: readonly FieldDefinition[];
  /** The objects on which the hook symbols are looked up, in order. */
  readonly hookHolders: readonly object[];
  /** A transformer without a reverser is written as it is, instead of being a mistake. */
  readonly reversesAsIs: boolean;
  /** Set if any field is a relation. */
  readonly relations: RelationPlanning | undefined;
  readonly mistakes: readonly string[];
  /** What only `defineMapping` can declare. It brings its own code, which other bundles do without. */
  readonly mapping?: MappingExtras;
  /** For a class from `pickOf` and its kin, or a subclass of one: the models that it was made from. */
  readonly derivedFrom?: readonly ModelDefinition[];
  /** Set on a model that stands for an instance of a relative, whose restrictions hold as well. */
  readonly limitedBy?: Relative;
  /** Set on a model whose source is an instance of another model. */
  readonly readsFrom?: Relative;
}

/** Another model, and the nearest one that both build on. */
export interface Relative {
  readonly model: ModelDefinition;
  readonly common: ModelDefinition | undefined;
}

/** A field as declared for one source, with its model's defaults applied and its paths parsed. */
export interface Field {
  readonly property: string;
  /** The property's name without a leading `#`, for plain objects. */
  readonly key: string;
  /** `Class.property`, for messages. */
  readonly owner: string;
  readonly access: PrivateAccess | undefined;
  /** Writing the property runs users' code. */
  readonly hasSetter: boolean;
  /** Reading it does. */
  readonly hasGetter: boolean;
  readonly isWriteOnly: boolean;
  /** A getter that nothing can set. */
  readonly isComputed: boolean;
  readonly options: DeclaredOptions;
  readonly usesConverters: boolean;
  /** Its value is a constant or computed, and has no place in the source. */
  readonly isDerived: boolean;
  /** Where the value sits in the result, if not under `key`. */
  readonly place: Path | undefined;
  /** Empty for the whole source. */
  readonly src: Path;
  readonly aliases: readonly Path[];
  readonly gather: readonly Path[] | undefined;
  readonly dest: Path;
  readonly only: 'in' | 'out' | undefined;
  /** Always, and not only by a condition. */
  readonly required: boolean;
  /** No rule or callback runs for an absent value. */
  readonly isPartial: boolean;
  readonly absent: readonly unknown[];
  readonly nullable: boolean;
}
