import { type Data, isObject, isPlainObject, kindOf, readKey } from '@mapwright/core/values';

export type Schema = Data;

/** Something that the classes do not express, at a JSON Pointer into the document. */
export interface SchemaWarning {
  readonly place: string;
  readonly message: string;
}

interface Place {
  readonly parent: object | undefined;
  readonly key: string;
  /** What a reference from here is relative to. */
  readonly base: string;
}

const MAX_DEPTH = 300;
/** Stands for the document where it has no `$id`. Nothing is ever read from an address. */
const NO_ADDRESS = 'document:///';
const HOLDS_DATA = /^(examples?|default|const|enum)$/;
const HOLDS_NAMES = /^(properties|definitions|\$defs|schemas|responses)$/;

const ANYTHING: Schema = {};
const NOTHING: Schema = { enum: [] };

function addressOf(reference: string, base: string): [resource: string, fragment: string] {
  const [path = '', ...rest] = reference.split('#');
  const resource = path === '' ? base : URL.canParse(path, base) ? new URL(path, base).href : path;
  const fragment = rest.join('#');
  try {
    return [resource, decodeURIComponent(fragment)];
  } catch {
    // A bare % is common in hand-written pointers.
    return [resource, fragment];
  }
}

/** A JSON Schema or an API description: where its parts are, and what its references lead to. */
export class SchemaDocument {
  readonly root: Data;
  readonly #places = new Map<object, Place>();
  readonly #addressed = new Map<string, Data>();
  readonly #warnings = new Map<string, SchemaWarning>();

  constructor(root: Data) {
    this.root = root;
    this.#addressed.set(NO_ADDRESS, root);
    this.#index(root, { parent: undefined, key: '', base: NO_ADDRESS }, 0);
  }

  get warnings(): SchemaWarning[] {
    return [...this.#warnings.values()];
  }

  #register(value: Data, outer: string): string {
    const id = value.$id ?? (String(this.root.$schema).includes('draft-04') ? value.id : undefined);
    const [base, fragment] = typeof id === 'string' ? addressOf(id, outer) : [outer, ''];
    if (base !== outer) this.#addressed.set(base, value);
    for (const anchor of [fragment, value.$anchor, value.$dynamicAnchor])
      if (anchor && typeof anchor === 'string') this.#addressed.set(`${base}#${anchor}`, value);
    return base;
  }

  #index(value: object, place: Place, depth: number): void {
    if (depth > MAX_DEPTH)
      throw new RangeError(
        `The document is nested more than ${MAX_DEPTH} levels deep, or an alias in it holds itself.`,
      );
    const base = isPlainObject(value) ? this.#register(value, place.base) : place.base;
    if (!this.#places.has(value)) this.#places.set(value, { ...place, base });
    for (const [key, item] of Object.entries(value))
      if (isObject(item) && (!HOLDS_DATA.test(key) || HOLDS_NAMES.test(place.key)))
        this.#index(item, { parent: value, key, base }, depth + 1);
  }

  /** The keys that lead to a part. */
  keysTo(part: object): string[] {
    const { parent, key = '' } = this.#places.get(part) ?? {};
    return parent ? [...this.keysTo(parent), key] : [];
  }

  placeOf(part: object): string {
    const keys = this.keysTo(part).map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'));
    return ['#', ...keys].join('/');
  }

  baseOf(part: object): string {
    return this.#places.get(part)?.base ?? NO_ADDRESS;
  }

  warn(part: object, message: string): void {
    const place = this.placeOf(part);
    this.#warnings.set(`${place} ${message}`, { place, message });
  }

  refuse(part: object, reason: string): never {
    throw new RangeError(`${this.placeOf(part)}: ${reason}.`);
  }

  /** A value of `owner` that must be a schema. `true` and `false` are spelled out. */
  schemaIn(owner: object, value: unknown): Schema {
    if (typeof value === 'boolean') return value ? ANYTHING : NOTHING;
    if (isPlainObject(value)) return value;
    return this.refuse(owner, `expected a schema in it, got ${kindOf(value)}`);
  }

  /** The schemas under a keyword such as `allOf`. */
  schemasIn(owner: Schema, keyword: string): Schema[] {
    const list = owner[keyword] ?? [];
    if (!Array.isArray(list)) this.refuse(owner, `${keyword} must be an array`);
    return list.map((member) => this.schemaIn(owner, member));
  }

  /** What a reference leads to. One that leaves the document is a warning, and leads to anything. */
  follow(from: Data, reference: unknown = from.$ref): Schema {
    if (typeof reference !== 'string') this.refuse(from, '$ref must be text');
    const [resource, fragment] = addressOf(reference, this.baseOf(from));
    const start = this.#addressed.get(resource);
    if (!start) {
      const shown = JSON.stringify(reference);
      this.warn(from, `${shown} is outside the document and is not read, so it allows any value`);
      return ANYTHING;
    }
    const target = /^[^/]/.test(fragment)
      ? this.#addressed.get(`${resource}#${fragment}`)
      : fragment
          .split('/')
          .slice(1)
          .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
          .reduce<unknown>((at, key) => (isObject(at) ? readKey(at, key) : undefined), start);
    if (target === undefined) this.refuse(from, `${JSON.stringify(reference)} leads to nothing`);
    return this.schemaIn(from, target);
  }
}
