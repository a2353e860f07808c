import type { Field, ModelDefinition } from '../contracts/model.ts';
import { remember } from '../values/remember.ts';
import { loneModelAt, prototypeChain } from './class-models.ts';
import { allFields, fieldsFor } from './fields.ts';

/** A model and those whose fields it inherits, nearest first. */
export function lineageOf(model: ModelDefinition): ModelDefinition[] {
  if (model.mapping) return [model, ...(model.mapping.base ? lineageOf(model.mapping.base) : [])];
  const ofClasses = prototypeChain(model.target!.prototype as object).map(loneModelAt);
  return ofClasses
    .filter((each): each is ModelDefinition => !!each && !each.mapping)
    .concat(model.derivedFrom?.flatMap(lineageOf) ?? []);
}

/** A class gets a new model after a late declaration, and a model is copied to be limited. */
function identityOf({ mapping, target }: ModelDefinition): unknown {
  return mapping ?? target!.prototype;
}

export function isSameModel(one: ModelDefinition, other: ModelDefinition): boolean {
  return identityOf(one) === identityOf(other);
}

/** The nearest model that both are, or build on. */
export function commonModel(
  one: ModelDefinition,
  other: ModelDefinition,
): ModelDefinition | undefined {
  const ofOther = new Set(lineageOf(other).map(identityOf));
  const [nearest, ...further] = lineageOf(one).filter((each) => ofOther.has(identityOf(each)));
  if (!nearest) return undefined;
  // Through an intersection they may share models that are no relatives of each other.
  const covered = new Set(lineageOf(nearest).map(identityOf));
  const others = further.filter((each) => !covered.has(identityOf(each)));
  if (others.length === 0) return nearest;
  const fields = [nearest, ...others].flatMap((each) => each.fields);
  return {
    ...nearest,
    fields: fields.filter(
      (field, at) => fields.findIndex(({ property }) => property === field.property) === at,
    ),
  };
}

/** A model's field for the same property, preferably as declared for `source`. */
export function counterpartIn(
  model: ModelDefinition | undefined,
  { key }: Field,
  source: string,
): Field | undefined {
  const isSame = (field: Field): boolean => field.key === key;
  return model && (fieldsFor(model, source).find(isSame) ?? allFields(model).find(isSame));
}

/** Remembers what is worked out for a pair of models. */
export function perPair<Result>(
  create: (model: ModelDefinition, other: ModelDefinition) => Result,
): (model: ModelDefinition, other: ModelDefinition) => Result {
  const results = new WeakMap<ModelDefinition, WeakMap<ModelDefinition, Result>>();
  return (model, other) =>
    remember(
      remember(results, model, () => new WeakMap<ModelDefinition, Result>()),
      other,
      () => create(model, other),
    );
}
