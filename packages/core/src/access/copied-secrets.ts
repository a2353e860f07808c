import { ownModelOf } from '../model/class-models.ts';
import { readPath } from '../paths/read-path.ts';
import type { Variant } from '../plan/variant.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { type Data, isObject, isPlainObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { hiddenPlaces } from './shown-part.ts';

/** An ORM's entity has its relations three levels down, and machinery without end below that. */
const MAX_DEPTH = 4;

interface Secret {
  readonly owner: string;
  readonly key: string;
  readonly value: unknown;
}

function secretsHeldBy(holder: Data, variant: Variant): Secret[] {
  const secrets: Secret[] = [];
  const depths = new Map<Data, number>([[holder, 0]]);
  for (const [object, depth] of depths) {
    const model = ownModelOf(object);
    for (const { path } of model ? hiddenPlaces(model, variant) : []) {
      const key = String(path.at(-1));
      const value = readPath(object, path);
      if (value != null) secrets.push({ owner: `${model!.name}.${path.join('.')}`, key, value });
    }
    if (depth === MAX_DEPTH || ArrayBuffer.isView(object)) continue;
    for (const item of isMap(object) || isSet(object) ? object.values() : Object.values(object))
      if (isObject(item) && !depths.has(item)) depths.set(item, depth + 1);
  }
  return secrets;
}

/** The field whose withheld value a holder's `toJSON` has copied out of a model, if there is one. */
export function copiedSecret(holder: Data, json: Data, variant: Variant): string | undefined {
  const byKey = new Map<string, Map<unknown, string>>();
  // A copy of an object is another object, so any stands for it.
  const standIn = (value: unknown): unknown => (isObject(value) ? Object : value);
  for (const { owner, key, value } of secretsHeldBy(holder, variant))
    remember(byKey, key, () => new Map<unknown, string>()).set(standIn(value), owner);
  const found = new Set(byKey.size > 0 ? [json] : []);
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
