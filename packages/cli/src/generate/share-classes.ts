import { current, mergeObjects, type ObjectShape } from './shape.ts';
import { classAt, classesFrom, typeOf, type ValueType } from './value-type.ts';

/** With this many keys in common, a difference in what was null or absent is down to chance. */
const TELLING_KEYS = 4;

/** Classes of this many keys that share more than this part of them are views of one thing. */
const NEAR_KEYS = 8;
const NEAR_SHARE = 0.8;

type ClassTest = (first: ObjectShape, second: ObjectShape) => boolean;

/** Unless `isExact`, a place that had only nulls agrees with anything. */
function agree(first: ValueType, second: ValueType, isExact: boolean, test: ClassTest): boolean {
  if (!isExact && (first.kind === 'unseen' || second.kind === 'unseen')) return true;
  if (first.kind !== second.kind) return false;
  if ('object' in first && 'object' in second) return test(first.object, second.object);
  if (!('item' in first && 'item' in second)) return true;
  if (isExact && first.hasNull !== second.hasNull) return false;
  return agree(first.item, second.item, isExact, test);
}

function sharedKeys(first: ObjectShape, second: ObjectShape): string[] {
  return [...first.fields.keys()].filter((key) => second.fields.has(key));
}

function agreeAt(key: string, first: ObjectShape, second: ObjectShape): boolean {
  const overlap: ClassTest = (one, other) => sharedKeys(one, other).length > 0;
  return agree(typeOf(first.fields.get(key)!), typeOf(second.fields.get(key)!), false, overlap);
}

/** Whether more than `share` of all the keys are in both, with the same types. */
function overlapBy(share: number, first: ObjectShape, second: ObjectShape): boolean {
  const shared = sharedKeys(first, second);
  const all = first.fields.size + second.fields.size - shared.length;
  return shared.length / all > share && shared.every((key) => agreeAt(key, first, second));
}

interface Ancestor {
  readonly object: ObjectShape;
  /** The key that leads down from it. */
  readonly key: string;
}

/** The key must come again: `{ id, name, owner: { id, name } }` is no tree. */
function repeats(inner: ObjectShape, { object, key }: Ancestor): boolean {
  return inner.fields.has(key) && overlapBy(0.5, inner, current(object));
}

/** Merges each class that repeats one around it into that one. */
export function findRecursion(root: ObjectShape): void {
  const seen = new Set<ObjectShape>();
  function visit(object: ObjectShape, ancestors: readonly Ancestor[]): void {
    seen.add(object);
    // A merge may add fields, which the loop then reaches too.
    for (const [key, field] of object.fields) {
      const inner = classAt(field);
      if (!inner || seen.has(inner)) continue;
      const above = [{ object, key }, ...ancestors];
      const repeated = above.find((ancestor) => repeats(inner, ancestor));
      if (repeated) mergeObjects(repeated.object, inner);
      else visit(inner, above);
    }
  }
  visit(root, []);
}

/** `assumed` holds the pairs under comparison, so that recursive classes can be compared. */
function areAlike(
  first: ObjectShape,
  second: ObjectShape,
  isExact: boolean,
  assumed = new Map<ObjectShape, Set<ObjectShape>>(),
): boolean {
  if (first === second || assumed.get(first)?.has(second)) return true;
  if (first.fields.size !== second.fields.size) return false;
  assumed.set(first, (assumed.get(first) ?? new Set<ObjectShape>()).add(second));
  const test: ClassTest = (one, other) => areAlike(one, other, isExact, assumed);
  return [...first.fields].every(([key, one]) => {
    const other = second.fields.get(key);
    if (!other) return false;
    const isAsOften = (one.count === first.count) === (other.count === second.count);
    if (isExact && (!isAsOften || one.hasNull !== other.hasNull)) return false;
    return agree(typeOf(one), typeOf(other), isExact, test);
  });
}

/** Merges the classes that have the same keys and types. */
export function shareEqualClasses(root: ObjectShape): void {
  const byKeys = new Map<string, ObjectShape[]>();
  for (const object of classesFrom(current(root))) {
    if (object.mergedInto) continue;
    const keys = JSON.stringify([...object.fields.keys()].sort());
    const earlier = byKeys.get(keys) ?? [];
    const isExact = object.fields.size < TELLING_KEYS;
    const twin = earlier.find((other) => areAlike(current(other), object, isExact));
    if (twin) mergeObjects(twin, object);
    else byKeys.set(keys, [...earlier, object]);
  }
}

/** Merges large classes that differ in a few keys, which become optional. */
export function shareNearClasses(root: ObjectShape): void {
  const kept: ObjectShape[] = [];
  for (const object of classesFrom(current(root))) {
    if (object.mergedInto || object.fields.size < NEAR_KEYS) continue;
    const twin = kept.find((other) => overlapBy(NEAR_SHARE, current(other), object));
    if (twin) mergeObjects(twin, object);
    else kept.push(object);
  }
}
