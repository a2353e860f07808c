import type { Variant } from '../contracts/call.ts';
import { Halt } from '../issues/halt.ts';
import type { Path, PathKey } from '../paths/path.ts';
import { cycleIssue, fail, fatal, under } from '../runtime/failures.ts';
import { drain } from '../runtime/read-items.ts';
import { isDate, isMap, isSet } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';
import { isCollection } from '../values/lists.ts';
import { type Data, defineKey, isObject, isPlainObject, recordFrom } from '../values/records.ts';
import { shallowCopy } from '../values/shallow-copy.ts';
import { jsonOf } from '../values/value-objects.ts';
import { copiedSecret, secretsHeldBy } from './copied-secrets.ts';
import { shownPart } from './shown-part.ts';

/** A place in a copy that still holds a model. */
export interface Slot {
  readonly holder: Data;
  readonly key: string;
  readonly path: Path;
}

export interface Search {
  readonly variant: Variant;
  /** Whether the caller writes this value by its model. */
  readonly isModel: (value: Data) => boolean;
  /** Copies keep their class, for a serializer further out. */
  readonly keepsClasses: boolean;
}

/** Bytes, and what carries them. Told by shape, since a framework may be installed twice. */
export function isBinary(value: Data): boolean {
  return (
    ArrayBuffer.isView(value) ||
    (typeof value.getStream === 'function' && typeof value.getHeaders === 'function') ||
    (typeof value.pipe === 'function' &&
      typeof value.on === 'function' &&
      !value.readableObjectMode) ||
    /^(ArrayBuffer|Blob|File|Response)$/.test(String(value[Symbol.toStringTag]))
  );
}

/** A Map as an object if its keys are text, and otherwise as pairs. A Set as an array. */
export function asPlainData(collection: Map<unknown, unknown> | Set<unknown>): Data {
  const keys = isMap(collection) ? [...collection.keys()] : undefined;
  const hasTextKeys = keys?.every((key) => typeof key === 'string');
  return hasTextKeys ? recordFrom(keys, [...collection.values()]) : ([...collection] as never);
}

/** Each method gives its value back unless there is something to write in it, and else a copy or a `Halt`. */
class Finder {
  readonly slots: Slot[] = [];
  readonly #search: Search;
  readonly #results = new Map<Data, unknown>();
  /** The objects that are being searched, and whether each has been met inside itself. */
  readonly #open = new Map<Data, boolean>();
  readonly #path: PathKey[] = [];

  constructor(search: Search) {
    this.#search = search;
  }

  inProperties(value: Data): unknown {
    let copy: Data | undefined;
    const isList = Array.isArray(value);
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (!isObject(item)) continue;
      this.#path.push(isList ? Number(key) : key);
      const found = this.#search.isModel(item) ? item : this.#inObject(item);
      const isSlot = isObject(found) && this.#search.isModel(found);
      if (isSlot || found !== item) {
        copy ??= isList || this.#search.keepsClasses ? shallowCopy(value) : { ...value };
        defineKey(copy, key, found);
        if (isSlot) this.slots.push({ holder: copy, key, path: this.#path.slice(1) });
      }
      const step = this.#path.pop()!;
      if (found instanceof Halt) return under([step], found);
    }
    return copy ?? value;
  }

  #inObject(value: Data): unknown {
    if (isDate(value) || isBinary(value)) return value;
    if (this.#open.has(value)) {
      this.#open.set(value, true);
      return value;
    }
    if (this.#results.has(value)) return this.#results.get(value);
    this.#open.set(value, false);
    const found = this.#inContent(value);
    // The copy would lead back to the original, and to its secrets.
    const result = found !== value && this.#open.get(value) ? fatal(cycleIssue()) : found;
    this.#open.delete(value);
    this.#results.set(value, result);
    return result;
  }

  /** Searches what stands for `value`, which is kept if that has nothing to write. */
  #inStandIn(value: Data, standIn: unknown): unknown {
    if (!isObject(standIn) || standIn instanceof Halt) return value;
    if (this.#search.isModel(standIn)) return standIn;
    const found = this.#inObject(standIn);
    return found === standIn ? value : found;
  }

  #inItems(value: Data): unknown {
    return isCollection(value) && !('next' in value) ? this.#inStandIn(value, drain(value)) : value;
  }

  #inContent(value: Data): unknown {
    if (Array.isArray(value)) return this.inProperties(value);
    if (isMap(value) || isSet(value)) {
      const found = this.#inStandIn(value, asPlainData(value));
      if (found !== value || typeof value.toJSON !== 'function') return found;
    }
    const json =
      typeof value.toJSON === 'function' ? jsonOf(value, String(this.#path.at(-1))) : value;
    if (json !== value && json !== undefined) return this.#inJson(value, json);
    const shown = shownPart(value, this.#search.variant);
    const found = this.inProperties(shown);
    return found === value && !isPlainObject(value) ? this.#inItems(value) : found;
  }

  #inJson(value: Data, json: unknown): unknown {
    // An ORM's collection turns its entities into plain objects, secrets and all.
    const ofItems = Array.isArray(json) ? this.#inItems(value) : value;
    if (ofItems !== value) return ofItems;
    const secrets = secretsHeldBy(value, this.#search.variant);
    if (!secrets) return this.#inStandIn(value, json);
    const secret = copiedSecret(secrets, json);
    // The holder stays behind, since not every serializer would ask for its JSON.
    if (!secret) return !isObject(json) || this.#search.isModel(json) ? json : this.#inObject(json);
    return fail(
      'invalid_type',
      `its toJSON shows ${secret}, which is withheld; give it a type, or let toJSON return the model itself`,
      { expected: 'a value', received: kindOf(value) },
    );
  }
}

/**
 * Finds the models that `JSON.stringify` would reach in a value, and those in collections. What leads
 * to one is copied, so that its slot can be written without changing the application's data. The rest
 * is kept as it is. Plain results of a mapping lose what it withholds.
 */
export function findModels(value: unknown, search: Search): { root: Data; slots: Slot[] } | Halt {
  const finder = new Finder(search);
  const root = finder.inProperties({ value });
  if (!(root instanceof Halt)) return { root: root as Data, slots: finder.slots };
  for (const issue of root.issues) issue.path = issue.path.slice(1);
  return root;
}
