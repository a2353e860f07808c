import type { Data } from './kinds.ts';

/** Every text in a test says where it came from and which field it is meant for. */
export const mark = (origin: string, name: string) => `<${origin}:${name}>`;

export const marksIn = (text: string) => text.match(/<\w+:\w+>/g) ?? [];

export const isPlain = (value: unknown) =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function gettersOf(prototype: object | null): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [
    ...own.filter(([, descriptor]) => 'get' in descriptor).map(([key]) => key),
    ...gettersOf(Object.getPrototypeOf(prototype)),
  ];
}

/** The marks that a reader can get at by any means, under the key that holds each. */
export function marksByKey(root: unknown, enters = (_value: object) => true) {
  const found: Record<string, string> = {};
  function visit(value: unknown, key: string) {
    if (typeof value === 'string' && marksIn(value).length > 0)
      found[key] = !found[key] || found[key] === value ? value : `${found[key]} ${value}`;
    if (typeof value !== 'object' || value === null || !enters(value)) return;
    if (Symbol.iterator in value) for (const item of value as Iterable<unknown>) visit(item, key);
    if (Array.isArray(value)) return;
    if ('toJSON' in value) visit((value.toJSON as () => unknown)(), key);
    const keys = [...Object.getOwnPropertyNames(value), ...gettersOf(Object.getPrototypeOf(value))];
    for (const each of keys) visit((value as Data)[each], each);
  }
  visit(root, '');
  return found;
}

export const marksOf = (value: unknown) => marksIn(Object.values(marksByKey(value)).join());
