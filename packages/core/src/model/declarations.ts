import type { Relation } from '../relations/relation.ts';
import { dropCachedPlans, sharedBetweenCopies } from '../shared-state.ts';
import { remember } from '../values/remember.ts';
import type { Unchecked } from './call-options.ts';
import type { PlainFieldOptions, Reverser, Transformer } from './field-options.ts';
import type { ModelDefinition } from './model-definition.ts';
import type { ModelOptions } from './model-options.ts';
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

/** What front ends recorded for one class, without its ancestors. */
export interface Declarations {
  readonly fields: FieldDeclaration[];
  readonly options: ModelOptions[];
  /** Each begins with a property's name. */
  readonly mistakes: string[];
  /** Takes that library's defaults: unknown keys are kept, and reversers are `'identity'`. */
  isMapperFactory?: boolean;
  /** The `defineMapping` models with this class as `target`. Two are enough to be ambiguous. */
  readonly mappings: ModelDefinition[];
}

/** Keyed by a prototype, or by the metadata object that standard decorators get. */
const recorded = sharedBetweenCopies('declarations', new WeakMap<object, Declarations>());
const inUse = sharedBetweenCopies('prototypesInUse', new WeakSet());

export function emptyDeclarations(): Declarations {
  return { fields: [], options: [], mistakes: [], mappings: [] };
}

export function declarationsOf(owner: object): Declarations | undefined {
  return recorded.get(owner);
}

/** The record to add to. Declaring something on a class that is in use replans it. */
export function declare(owner: object): Declarations {
  if (inUse.has(owner)) dropCachedPlans();
  return remember(recorded, owner, emptyDeclarations);
}

/** The records for one prototype, as fields first and then the class. */
export function declarationsAt(prototype: object): Declarations[] {
  inUse.add(prototype);
  const metadataKey = Symbol.metadata ?? Symbol.for('Symbol.metadata');
  const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const metadata: unknown =
    constructor && Object.getOwnPropertyDescriptor(constructor, metadataKey)?.value;
  return [recorded.get(metadata as object), recorded.get(prototype)].filter((found) => !!found);
}
