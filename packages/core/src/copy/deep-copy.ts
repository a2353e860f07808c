import { type Data, defineKey, isObject, isPlainObject } from '../values/records.ts';

/** Copies a value. The copy's content may arrive later, which is what closes cycles. */
export type CopyOf = (value: unknown) => unknown;

export interface Copier {
  readonly copyOf: CopyOf;
  readonly copyMade: (original: object) => unknown;
  /** Registers an empty copy, and how to fill it. */
  readonly begin: <Copy>(original: object, copy: Copy, fill: () => void) => Copy;
  /** Copies values whole, now. */
  readonly complete: <Result>(copy: () => Result) => Result;
}

/** Copies an object that is not plain data, or gives it back. */
export type CopyOther = (original: Data, copier: Copier) => unknown;

function copyLeaf(value: object): object | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return new Date(value as Date);
  if (prototype === URL.prototype) return new URL(value as URL);
  // `Buffer` overrides `slice` with one that shares its memory.
  return value instanceof Uint8Array ? Uint8Array.prototype.slice.call(value) : undefined;
}

function copyKeys(original: Data, copy: object, copyOf: CopyOf): void {
  for (const key of Object.keys(original)) defineKey(copy, key, copyOf(original[key]));
}

function copyContainer(original: Data, { begin, copyOf }: Copier): unknown {
  const prototype = Object.getPrototypeOf(original) as object | null;
  if (prototype === Map.prototype) {
    const copy = new Map<unknown, unknown>();
    const entries = original as unknown as Map<unknown, unknown>;
    return begin(original, copy, () =>
      entries.forEach((item, key) => copy.set(copyOf(key), copyOf(item))),
    );
  }
  if (prototype === Set.prototype) {
    const copy = new Set<unknown>();
    const items = original as unknown as Set<unknown>;
    return begin(original, copy, () => items.forEach((item) => copy.add(copyOf(item))));
  }
  if (Array.isArray(original)) {
    const copy = (original as unknown[]).slice();
    return begin(original, copy, () => copy.forEach((item, at) => (copy[at] = copyOf(item))));
  }
  if (!isPlainObject(original)) return undefined;
  const copy = Object.create(prototype) as object;
  return begin(original, copy, () => copyKeys(original, copy, copyOf));
}

/** Copies plain data to any depth without recursion, and keeps shared references and cycles. */
export function deepCopy<Value>(root: Value, copyOther: CopyOther): Value {
  const copies = new Map<object, unknown>();
  let unfilled: (() => void)[] = [];
  const copier: Copier = {
    copyOf(value) {
      if (!isObject(value)) return value;
      if (!copies.has(value)) {
        copies.set(
          value,
          copyLeaf(value) ?? copyContainer(value, copier) ?? copyOther(value, copier),
        );
      }
      return copies.get(value);
    },
    copyMade: (original) => copies.get(original),
    begin(original, copy, fill) {
      copies.set(original, copy);
      unfilled.push(fill);
      return copy;
    },
    complete(copy) {
      const outer = unfilled;
      unfilled = [];
      const result = copy();
      for (const fill of unfilled) fill();
      unfilled = outer;
      return result;
    },
  };
  return copier.complete(() => copier.copyOf(root) as Value);
}
