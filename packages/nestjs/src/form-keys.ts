import type { TypeLike } from '@mapwright/core';
import { describeType } from '@mapwright/core/describing';
import { MAX_FORM_DEPTH } from '@mapwright/core/running';
import { type Data, isObject, isPlainObject } from '@mapwright/core/values';
import type { ExecutionContext } from '@nestjs/common';

// Most parsers leave `ids[]` and `filter[owner]` as they are. The core reads such keys in a form.

type Entry = readonly [key: string, value: unknown];

const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i;
const NESTS = /[[.]/;

/** What a parser has made of the query, or of a body that was sent as a form. */
export function sentAsForm(context: ExecutionContext | undefined, origin: string): unknown {
  if (context?.getType() !== 'http') return undefined;
  const request = context.switchToHttp().getRequest<Data>();
  // Express parses the query at each read.
  if (origin === 'query') return String(request.url).includes('?') ? request.query : undefined;
  const type = (request.headers as Data | undefined)?.['content-type'];
  return origin === 'body' && FORM_TYPE.test(String(type)) ? request.body : undefined;
}

/** The parsers of forms give objects that inherit nothing, as `JSON.parse` never does. */
export function isBare(value: unknown): boolean {
  if (!isObject(value)) return false;
  const inherited: unknown = Object.getPrototypeOf(value);
  return !isObject(inherited) || !('hasOwnProperty' in inherited);
}

export function hasNestedKeys(value: unknown): value is Data {
  return isPlainObject(value) && Object.keys(value).some((key) => NESTS.test(key));
}

/** Undoes what the parser has nested, so that it can be joined with what the parser has left. */
function* entriesOf(key: string, value: unknown, depth = 0): Generator<Entry> {
  const inner = isPlainObject(value) && depth <= MAX_FORM_DEPTH ? Object.keys(value) : [];
  if (Array.isArray(value) && value.length > 1) for (const item of value) yield [key, item];
  else if (inner.length === 0 || inner.some((name) => /^$|[[\]]/.test(name))) yield [key, value];
  else
    for (const name of inner) yield* entriesOf(`${key}[${name}]`, (value as Data)[name], depth + 1);
}

/** A real FormData would turn the values that a parser has made into text. */
class ParsedForm {
  readonly [Symbol.toStringTag] = 'FormData';
  readonly #entries: readonly Entry[];

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
  }

  *[Symbol.iterator](): Generator<Entry> {
    for (const [key, value] of this.#entries) yield* entriesOf(key, value);
  }
}

/** A whole query or body as a form, if it has keys to nest. A `recordOf` takes any key as it is. */
export function asForm(parsed: unknown, type?: TypeLike): unknown {
  if (!hasNestedKeys(parsed)) return parsed;
  const readsForms = !type || ['model', 'union', 'alternatives'].includes(describeType(type).kind);
  return readsForms ? new ParsedForm(Object.entries(parsed)) : parsed;
}

/** A form of what was sent under `key`, there called `name`, if some of it has keys to nest. */
export function formUnder(parsed: unknown, key: string, name: string): object | undefined {
  if (!hasNestedKeys(parsed)) return undefined;
  const own = Object.entries(parsed)
    .filter(([each]) => each.startsWith(key) && /^($|[[.])/.test(each.slice(key.length)))
    .map(([each, value]): Entry => [name + each.slice(key.length), value]);
  return own.some(([each]) => each !== name) ? new ParsedForm(own) : undefined;
}
