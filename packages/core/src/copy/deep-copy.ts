import { prototypeChain } from '../model/class-models.ts';
import { carryOrigin } from '../model/origins.ts';
import { isBytes, isDate, isMap, isOfBuiltInClass, isSet, isUrl } from '../values/built-ins.ts';
import { type Data, defineKey, isObject, isPlainObject } from '../values/records.ts';

/** Copies a value. The copy's content may arrive later, which is what closes cycles. */
export type CopyOf = (value: unknown) => unknown;

export interface Copier {
  readonly copyOf: CopyOf;
  readonly copyMade: (original: object) => unknown;
  /** Registers an empty copy, and how to fill it. */
  readonly begin: <Copy extends object>(
    original: object,
    copy: Copy,
    fill: () => void,
    isInstance?: boolean,
  ) => Copy;
  /** Copies values whole, now. */
  readonly complete: <Result>(copy: () => Result) => Result;
}

/** Copies an object that is not plain data, or gives it back. */
export type CopyOther = (original: Data, copier: Copier) => unknown;

/** Each setter that wants a whole value takes some of the stack, and a chain of them has no end. */
const MAX_NESTING = 200;

function copyLeaf(value: object): object | undefined {
  if (isDate(value)) return isOfBuiltInClass(value) ? new Date(value.getTime()) : undefined;
  if (isUrl(value)) return value.constructor.name === 'URL' ? new URL(value.href) : undefined;
  // `Buffer` overrides `slice` with one that shares its memory.
  return isBytes(value) ? Uint8Array.prototype.slice.call(value) : undefined;
}

/** A subclass has state of its own. An observable that stands in for a Map or Set has only its entries. */
function isCopiedByContent(collection: object): boolean {
  return (
    isOfBuiltInClass(collection) ||
    !prototypeChain(Object.getPrototypeOf(collection) as object).some(isOfBuiltInClass)
  );
}

function copyKeys(original: Data, copy: object, copyOf: CopyOf): void {
  for (const key of Object.keys(original)) defineKey(copy, key, copyOf(original[key]));
}

function copyContainer(original: Data, { begin, copyOf }: Copier): unknown {
  const prototype = Object.getPrototypeOf(original) as object | null;
  if (isMap(original) && isCopiedByContent(original)) {
    const copy = new Map<unknown, unknown>();
    return begin(original, copy, () => {
      for (const [key, item] of original) copy.set(copyOf(key), copyOf(item));
    });
  }
  if (isSet(original) && isCopiedByContent(original)) {
    const copy = new Set<unknown>();
    return begin(original, copy, () => {
      for (const item of original) copy.add(copyOf(item));
    });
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
  let unfilled: { readonly fill: () => void; readonly isInstance: boolean }[] = [];
  let nesting = 0;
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
    begin(original, copy, fill, isInstance = false) {
      copies.set(original, copy);
      carryOrigin(original, copy);
      unfilled.push({ fill, isInstance });
      return copy;
    },
    complete(copy) {
      const outer = unfilled;
      unfilled = [];
      nesting++;
      const result = copy();
      for (const work of unfilled) {
        if (work.isInstance && nesting > MAX_NESTING) outer.push(work);
        else work.fill();
      }
      nesting--;
      unfilled = outer;
      return result;
    },
  };
  return copier.complete(() => copier.copyOf(root) as Value);
}
