import type { Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields, readProperty } from '../model/fields.ts';
import { readPath } from '../paths/read-path.ts';
import { drain } from '../runtime/read-items.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { isCollection } from '../values/lists.ts';
import { type Data, isObject, isPlainObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { hiddenPlaces } from './shown-part.ts';

/** From one model to the next. An ORM's entity has its relations three levels down, and machinery without end below that. */
const MAX_DEPTH = 4;

export interface Secret {
  readonly owner: string;
  readonly key: string;
  readonly value: unknown;
}

/** What an object refers to, also through the accessors that store its model's fields. */
function contentOf(object: Data, model: ModelDefinition | undefined): Iterable<unknown> {
  if (isMap(object) || isSet(object)) return object.values();
  const items = isCollection(object) && !('next' in object) ? drain(object) : [];
  const stored = model ? allFields(model).filter((each) => each.hasGetter && each.hasSetter) : [];
  return [
    ...(Array.isArray(items) && items !== (object as unknown) ? items : []),
    ...Object.values(object),
    ...stored.map((field) => readProperty(field, object)),
  ];
}

/** The withheld values of the models in an object. Undefined if it holds no model. */
export function secretsHeldBy(holder: Data, variant: Variant): Secret[] | undefined {
  let secrets: Secret[] | undefined;
  const depths = new Map<Data, number>([[holder, 0]]);
  for (const [object, distance] of depths) {
    const model = ownModelOf(object);
    if (model) secrets ??= [];
    const depth = model ? 0 : distance;
    for (const { path } of model ? hiddenPlaces(model, variant) : []) {
      const key = String(path.at(-1));
      const value = readPath(object, path);
      if (value != null) secrets!.push({ owner: `${model!.name}.${path.join('.')}`, key, value });
    }
    if (depth === MAX_DEPTH || ArrayBuffer.isView(object)) continue;
    for (const item of contentOf(object, model))
      if (isObject(item) && !depths.has(item)) depths.set(item, depth + 1);
  }
  return secrets;
}

/** The field whose withheld value a holder's `toJSON` has copied out of a model, if there is one. */
export function copiedSecret(secrets: readonly Secret[], json: unknown): string | undefined {
  if (!isObject(json)) {
    const isQuoted = ({ key, value }: Secret): boolean =>
      json === value || String(json).includes(`${JSON.stringify(key)}:`);
    return secrets.find(isQuoted)?.owner;
  }
  const byKey = new Map<string, Map<unknown, string>>();
  // A copy of an object is another object, so any stands for it.
  const standIn = (value: unknown): unknown => (isObject(value) ? Object : value);
  for (const { owner, key, value } of secrets)
    remember(byKey, key, () => new Map<unknown, string>()).set(standIn(value), owner);
  const found = new Set([json]);
  for (const object of found) {
    if (ownModelOf(object) || !(Array.isArray(object) || isPlainObject(object))) continue;
    for (const [key, item] of Object.entries(object)) {
      const owner = byKey.get(key)?.get(standIn(item));
      if (owner) return owner;
      if (isObject(item)) found.add(item);
    }
  }
  return undefined;
}
