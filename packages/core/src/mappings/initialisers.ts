import { DEFAULT_SOURCE, type Field, type ModelDefinition } from '../contracts/model.ts';
import { haveSameTransformers } from '../model/build-model.ts';
import { fieldsFor, readProperty } from '../model/fields.ts';
import { counterpartIn, lineageOf } from '../model/relatives.ts';
import { writePath } from '../paths/write-path.ts';
import { isSameType } from '../types/same-type.ts';
import type { Data } from '../values/records.ts';

/** The nearest model with a class, among those that a mapping extends. */
function initialisingBase(model: ModelDefinition): ModelDefinition | undefined {
  const base = lineageOf(model)
    .slice(1)
    .find(({ target }) => target);
  const needsArguments = base && (base.options.create || base.target!.length > 0);
  const isInherited =
    base &&
    model.target &&
    (model.target === base.target || model.target.prototype instanceof base.target!);
  return needsArguments || isInherited ? undefined : base;
}

/** An initialiser does not fit a field that was given another type or transformer. */
function holdAlike({ options }: Field, { options: inherited }: Field): boolean {
  return (
    haveSameTransformers(options, inherited) &&
    (!inherited.type || isSameType(options.type, inherited.type))
  );
}

/** Gives a result the first values that an instance of the extended class would have. */
export function initialiserOf(
  model: ModelDefinition,
  source = DEFAULT_SOURCE,
): ((result: Data) => void) | undefined {
  const base = model.mapping?.initialised.length ? initialisingBase(model) : undefined;
  if (!base) return undefined;
  const trial = new base.target!();
  // What `everyField` adds does not run on an initialiser.
  const bare = { ...model, fields: model.mapping!.bareFields };
  const pairs = fieldsFor(bare, source).flatMap((field): [Field, Field][] => {
    const inBase = model.mapping!.initialised.includes(field.key)
      ? counterpartIn(base, field, source)
      : undefined;
    return inBase &&
      holdAlike(field, inBase) &&
      !inBase.isComputed &&
      readProperty(inBase, trial) !== undefined
      ? [[field, inBase]]
      : [];
  });
  if (pairs.length === 0) return undefined;
  return (result) => {
    const instance = new base.target!();
    for (const [field, inBase] of pairs) {
      if (readProperty(field, result) === undefined && !field.isComputed)
        writePath(result, field.place ?? [field.key], readProperty(inBase, instance));
    }
  };
}
