import type { Field, ModelDefinition } from '../contracts/model.ts';
import { definitionOfType } from '../contracts/type-definition.ts';
import { modelOfInstance } from '../model/class-models.ts';
import { allFields, readProperty } from '../model/fields.ts';
import { abandon } from '../runtime/callbacks.ts';
import { construct } from '../runtime/construct.ts';
import { type Data, defineKey, isObject, recordFrom } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { Copier, CopyOf, CopyOther } from './deep-copy.ts';
import { isMadeObservable, moveInto } from './observables.ts';

const storedFields = new WeakMap<ModelDefinition, Field[]>();

/** One field for each property that holds a value. */
function fieldsOf(model: ModelDefinition): Field[] {
  return remember(storedFields, model, () => {
    const fields = allFields(model).filter(({ isComputed }) => !isComputed);
    return [...new Map(fields.map((field) => [field.access ?? field.property, field])).values()];
  });
}

/** Only the declared type knows how to look inside a `collectionOf`. */
function copyValue(field: Field | undefined, value: unknown, copier: Copier): unknown {
  const definition = definitionOfType(field?.options.type);
  const adapter =
    definition?.kind === 'collection' && !field!.options.transformer && definition.adapter;
  const copy = copier.copyOf(value);
  if (!adapter || copy !== value || value == null) return copy;
  return adapter.from(copier.complete(() => Array.from(adapter.to(value), copier.copyOf)));
}

/** What `create` makes of values that it has made before. It may well refuse them, or be async. */
function recreated({ options, target }: ModelDefinition, values: Data): unknown {
  try {
    const instance = options.create!.call(target, values);
    abandon(instance);
    return instance;
  } catch {
    return undefined;
  }
}

function canBecome(blank: unknown, original: Data, values: Data | undefined): blank is Data {
  if (!isObject(blank) || Object.getPrototypeOf(blank) !== Object.getPrototypeOf(original))
    return false;
  return (
    !Object.isFrozen(blank) ||
    Object.keys(original).every((key) => Object.is(blank[key], values?.[key] ?? original[key]))
  );
}

/** A new instance. The constructor runs if it can, since only it installs `#private` members. */
export function blankInstance(model: ModelDefinition, original: Data, values?: Data): Data {
  const blank = model.options.create ? recreated(model, values!) : construct(model);
  return canBecome(blank, original, values)
    ? blank
    : (Object.create(Object.getPrototypeOf(original) as object) as Data);
}

function fieldValues(model: ModelDefinition, original: Data, copyOf: CopyOf): Data {
  const fields = fieldsOf(model);
  return recordFrom(
    fields.map(({ key }) => key),
    fields.map((field) => copyOf(readProperty(field, original))),
  );
}

/** Gives `copy` the state of `original`: its own properties, and its declared hidden ones. */
export function copyState(
  model: ModelDefinition,
  original: Data,
  copy: Data,
  /** With `isWhole` the copy is complete at once, since a setter or an observable takes what it finds. */
  copyAt: (field: Field | undefined, value: unknown, isWhole: boolean) => unknown,
): void {
  if (Object.isFrozen(copy)) return;
  const fields = fieldsOf(model);
  for (const field of fields) {
    // First, so that the own properties below replace whatever a setter stores in them.
    const value = field.hasSetter ? readProperty(field, original) : undefined;
    if (value === undefined) continue;
    if (field.access) field.access.set!(copy, copyAt(field, value, true));
    else copy[field.key] = copyAt(field, value, true);
  }
  for (const key of Object.keys(copy)) {
    if (!Object.hasOwn(original, key)) delete copy[key];
  }
  for (const key of Object.keys(original)) {
    const made = Object.getOwnPropertyDescriptor(copy, key);
    // An arrow method or own getter that the constructor made is bound to its own instance.
    if (made && !made.set && (made.get || typeof original[key] === 'function')) continue;
    const isObservable = !!made && !made.set && isMadeObservable(model, copy, key);
    const field = fields.find(({ property }) => property === key);
    const value = copyAt(field, original[key], isObservable || !!made?.set);
    if (isObservable && moveInto(copy[key] as Data, value)) continue;
    if (made?.set && typeof value === 'function') continue;
    if (made?.set || made?.writable) copy[key] = value;
    else defineKey(copy, key, value);
  }
}

/** Copies instances of models. Any other object is handed to `copyUnknown`. */
export function instanceCopier(copyUnknown: (value: Data) => unknown): CopyOther {
  const awaitingCreate = new Set<object>();
  return (original, copier) => {
    const model = modelOfInstance(original);
    if (!model) return copyUnknown(original);
    const begin = (copy: Data): Data =>
      copier.begin(
        original,
        copy,
        () =>
          copyState(model, original, copy, (field, value, isWhole) =>
            isWhole
              ? copier.complete(() => copyValue(field, value, copier))
              : copyValue(field, value, copier),
          ),
        true,
      );
    // A cycle leads back here while the values for `create` are being copied: it cannot wait.
    if (awaitingCreate.has(original))
      return begin(Object.create(Object.getPrototypeOf(original) as object) as Data);
    if (!model.options.create) return begin(blankInstance(model, original));
    awaitingCreate.add(original);
    const values = copier.complete(() => fieldValues(model, original, copier.copyOf));
    awaitingCreate.delete(original);
    return copier.copyMade(original) ?? begin(blankInstance(model, original, values));
  };
}
