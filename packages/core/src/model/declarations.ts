import type { ModelOptions } from '../contracts/model-options.ts';
import type { FieldDeclaration, ModelDefinition } from '../contracts/model.ts';
import { dropCachedPlans, sharedBetweenCopies } from '../shared-state.ts';
import { remember } from '../values/remember.ts';

/** What front ends recorded for one class, without its ancestors. */
export interface Declarations {
  readonly fields: FieldDeclaration[];
  readonly options: ModelOptions[];
  /** Each begins with a property's name. */
  readonly mistakes: string[];
  /** Those that are about no one property. */
  readonly modelMistakes?: readonly string[];
  /** Takes that library's defaults: unknown keys are kept, and reversers are `'identity'`. */
  isMapperFactory?: boolean;
  /** Set for a class that is made from other models. It is asked late, since they may not be complete yet. */
  derive?: () => Derived;
  /** The `defineMapping` models with this class as `target`. Two are enough to be ambiguous. */
  readonly mappings: ModelDefinition[];
}

export interface Derived {
  readonly declarations: Declarations;
  readonly bases: readonly ModelDefinition[];
}

/** The `groups` of a field that was left out. No call maps it, so its key cannot come back by another way. */
export const LEFT_OUT: readonly string[] = sharedBetweenCopies('leftOut', Object.freeze([]));

/** Keyed by a prototype, or by the metadata object that standard decorators get. */
const recorded = sharedBetweenCopies('declarations', new WeakMap<object, Declarations>());
const inUse = sharedBetweenCopies('prototypesInUse', new WeakSet());

/** The prototypes of the models that may not be constructible, for a front end that cannot find them otherwise. */
export const takingArguments: WeakRef<object>[] = sharedBetweenCopies('takingArguments', []);

function takesArguments(prototype: object | null): boolean {
  if (!prototype || prototype === Object.prototype || typeof WeakRef === 'undefined') return false;
  return (
    (Object.hasOwn(prototype, 'constructor') && prototype.constructor.length > 0) ||
    takesArguments(Object.getPrototypeOf(prototype) as object | null)
  );
}

export function emptyDeclarations(): Declarations {
  return { fields: [], options: [], mistakes: [], mappings: [] };
}

export function declarationsOf(owner: object): Declarations | undefined {
  return recorded.get(owner);
}

/** The record to add to. Declaring something on a class that is in use replans it. */
export function declare(owner: object): Declarations {
  if (inUse.has(owner)) dropCachedPlans();
  if (!recorded.has(owner) && takesArguments(owner)) takingArguments.push(new WeakRef(owner));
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
