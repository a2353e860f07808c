import {
  describeModel,
  modelsIn,
  type ModelDefinition,
  type Variant,
} from '@mapwright/core/describing';
import { hiddenPlaces, ownModelOf, type Place, storesIn } from '@mapwright/core/running';
import { type Data, remember } from '@mapwright/core/values';

/** What a model says about one of its properties. */
export interface Property {
  readonly type: unknown;
  readonly reverser: ((value: unknown, instance: unknown, context: unknown) => unknown) | undefined;
}

/** What the models of one object let a call see of it. */
export interface Visibility {
  readonly hidden: readonly Place[];
  /** Those of the declared type, or else of the object's own model. */
  readonly properties: ReadonlyMap<PropertyKey, Property>;
}

const known = new WeakMap<Variant, WeakMap<ModelDefinition, Map<PropertyKey, Property>>>();

function listProperties(model: ModelDefinition, variant: Variant): Map<PropertyKey, Property> {
  return new Map(
    describeModel(model, variant).fields.map(({ field, propertyType }) => {
      const { place, key, options } = field;
      const isWhole = !place || place.length === 1;
      // A gathering field's reverser gives the parts of the source, and no value for the field.
      const reverses = isWhole && !field.gather && typeof options.reverser === 'function';
      const reverser = reverses ? options.reverser : undefined;
      return [place?.[0] ?? key, { type: isWhole ? propertyType : undefined, reverser }];
    }),
  );
}

function propertiesOf(model: ModelDefinition, variant: Variant): Map<PropertyKey, Property> {
  const byModel = remember(known, variant, () => new WeakMap());
  return remember(byModel, model, () => listProperties(model, variant));
}

/** An object that shows no class may be any member of a union, so the restrictions of each hold. */
function declaredModels(value: Data, type: unknown): ModelDefinition[] {
  const models = type === undefined ? [] : modelsIn(type);
  const ofClass = models.filter(({ target }) => target && value instanceof target);
  return ofClass.length > 0 ? ofClass : models;
}

export function visibilityOf(value: Data, type: unknown, variant: Variant): Visibility {
  const own = ownModelOf(value);
  const declared = declaredModels(value, type);
  const models = own && !declared.includes(own) ? [...declared, own] : declared;
  const listed = (declared.length > 0 ? declared : models).map((model) =>
    propertiesOf(model, variant),
  );
  return {
    hidden: models.flatMap((model) => [
      ...hiddenPlaces(model, variant),
      ...storesIn(value, model, 'out', variant),
    ]),
    properties: listed.length === 1 ? listed[0]! : new Map(listed.flatMap((each) => [...each])),
  };
}
