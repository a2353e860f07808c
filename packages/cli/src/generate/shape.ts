import type { TextKind } from './text-kind.ts';

/** All that the samples hold at one place. One place may have seen several kinds of value. */
export interface Shape {
  /** How many values were there. Nulls count, and blank cells do not. */
  count: number;
  hasNull: boolean;
  readonly scalars: Set<'number' | 'boolean' | 'other'>;
  readonly texts: Set<TextKind>;
  /** The items of arrays. */
  items?: Shape;
  /** The values of objects that are keyed by data. */
  entries?: Shape;
  /** Other objects. Read it with `objectOf`. */
  object?: ObjectShape | undefined;
}

/** The objects that become one class. Once merged, several places share it, even inside itself. */
export interface ObjectShape {
  count: number;
  readonly fields: Map<string, Shape>;
  mergedInto?: ObjectShape;
}

/** A place at which nothing has been seen. */
export function emptyShape(): Shape {
  return { count: 0, hasNull: false, scalars: new Set(), texts: new Set() };
}

/** What has become of an object after all merges. */
export function current(object: ObjectShape): ObjectShape {
  let latest = object;
  while (latest.mergedInto) latest = latest.mergedInto;
  return latest;
}

/** The class at a place. Objects that were always empty make none. */
export function objectOf({ object }: Shape): ObjectShape | undefined {
  return object && current(object).fields.size > 0 ? current(object) : undefined;
}

type Pair = readonly [ObjectShape, ObjectShape];

function absorb(into: Shape, other: Shape, pending: Pair[]): void {
  into.count += other.count;
  into.hasNull ||= other.hasNull;
  for (const kind of other.scalars) into.scalars.add(kind);
  for (const kind of other.texts) into.texts.add(kind);
  if (other.items) absorb((into.items ??= emptyShape()), other.items, pending);
  if (other.entries) absorb((into.entries ??= emptyShape()), other.entries, pending);
  if (into.object && other.object) pending.push([into.object, other.object]);
  into.object ??= other.object;
}

/** A queue, since merging an object with its own child changes the fields that are being walked. */
function settle(pending: Pair[]): void {
  for (const pair of pending) {
    const [into, other] = [current(pair[0]), current(pair[1])];
    if (into === other) continue;
    other.mergedInto = into;
    into.count += other.count;
    for (const [key, shape] of other.fields) {
      const known = into.fields.get(key);
      if (known) absorb(known, shape, pending);
      else into.fields.set(key, shape);
    }
  }
}

/** Makes one class of two. It holds whatever either held, so every sample still fits. */
export function mergeObjects(into: ObjectShape, other: ObjectShape): void {
  settle([[into, other]]);
}

/** One place that holds whatever the given ones held. They are used up. */
export function mergeShapes(shapes: Iterable<Shape>): Shape {
  const merged = emptyShape();
  const pending: Pair[] = [];
  for (const shape of shapes) absorb(merged, shape, pending);
  settle(pending);
  return merged;
}
