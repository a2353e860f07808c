import { objectOf, type ObjectShape, type Shape } from './shape.ts';
import type { TextKind } from './text-kind.ts';

/** The name of a scalar type in generated code. */
export type ScalarName = 'String' | 'Number' | 'Boolean' | 'Date' | 'calendarDate';

/** The one type that holds all the values of a place. `unseen` is for a place that had only nulls. */
export type ValueType =
  | { readonly kind: ScalarName | 'unknown' | 'unseen' }
  | { readonly kind: 'list' | 'record'; readonly item: ValueType; readonly hasNull: boolean }
  | { readonly kind: 'class'; readonly object: ObjectShape };

/** A declared type can nest only so deep, and nobody would read more. */
const MAX_COLLECTIONS = 8;

function scalarOfTexts(texts: ReadonlySet<TextKind>): ScalarName {
  const areAll = (...kinds: TextKind[]): boolean => [...texts].every((one) => kinds.includes(one));
  if (areAll('day')) return 'calendarDate';
  if (areAll('instant')) return 'Date';
  if (areAll('number')) return 'Number';
  return texts.has('boolean') && areAll('boolean', 'no') ? 'Boolean' : 'String';
}

/** Decides on the type of a place. */
export function typeOf(shape: Shape, nesting = 0): ValueType {
  const { scalars, texts, items, entries } = shape;
  const kinds = scalars.size + [texts.size, items, entries ?? shape.object].filter(Boolean).length;
  if (kinds === 0) return { kind: 'unseen' };
  if (kinds > 1 || scalars.has('other') || nesting > MAX_COLLECTIONS) return { kind: 'unknown' };
  if (texts.size > 0) return { kind: scalarOfTexts(texts) };
  if (scalars.size > 0) return { kind: scalars.has('number') ? 'Number' : 'Boolean' };
  const object = objectOf(shape);
  if (object && !entries) return { kind: 'class', object };
  const inner = object ? undefined : (items ?? entries);
  return {
    kind: items ? 'list' : 'record',
    item: inner ? typeOf(inner, nesting + 1) : { kind: object ? 'unknown' : 'unseen' },
    hasNull: inner?.hasNull ?? false,
  };
}

/** The type inside all lists and records. */
export function innermost(type: ValueType): ValueType {
  return 'item' in type ? innermost(type.item) : type;
}

/** The class that a place holds, itself or in collections. */
export function classAt(shape: Shape): ObjectShape | undefined {
  const type = innermost(typeOf(shape));
  return type.kind === 'class' ? type.object : undefined;
}

/** The classes that `root` leads to, each after those that it holds, as far as cycles allow. */
export function classesFrom(root: ObjectShape): ObjectShape[] {
  const seen = new Set([root]);
  const ordered: ObjectShape[] = [];
  // A stack of its own, since shared classes can make a chain far longer than any sample is deep.
  const open = [{ object: root, fields: root.fields.values() }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const next = top.fields.next();
    if (next.done) ordered.push(open.pop()!.object);
    const object = next.done ? undefined : classAt(next.value);
    if (object && !seen.has(object)) open.push({ object, fields: object.fields.values() });
    if (object) seen.add(object);
  }
  return ordered;
}
