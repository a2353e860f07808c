import type { Path, Unchecked } from '@mapwright/core/values';
import { classRecords, type ClassRecords } from '../front-ends/class-records.ts';

/** The options of `@MapField`. */
export interface FieldOptions {
  /** A key or a path in the source, such as `a.b[0]`. The default is the property's name. */
  src?: string | undefined;
  /** Runs for every value but undefined. If it gives undefined, the property is left alone. */
  transformer?: ((value: Unchecked, source: Unchecked) => unknown) | undefined;
  /** Gives what `toMap` writes. */
  reverser?: ((value: Unchecked, instance: Unchecked) => unknown) | undefined;
  /** If the property is still undefined in the end, it gets `transformer(null, source)`. */
  initialize?: boolean | undefined;
}

export interface Field extends Omit<FieldOptions, 'src'> {
  readonly property: string;
  readonly path: Path;
}

export const records: ClassRecords<Field> = classRecords('mapper-factory');

/** A subclass that redeclares a field replaces all of its options. */
export function fieldsOf(prototype: object): Map<string, Field> {
  return new Map(records.inherited(prototype)?.map((field) => [field.property, field]));
}

/** Dots and brackets. Other text is a key as it stands, since the library has no quoting. */
export function pathOf(text: string): Path {
  return text.split('.').flatMap((segment) => {
    const [, key, brackets] = /^([^[]*)((?:\[\w+\])+)$/.exec(segment) ?? [];
    if (!brackets) return [segment];
    const inner = brackets.match(/\w+/g)!.map((each) => (/^\d+$/.test(each) ? Number(each) : each));
    return key ? [key, ...inner] : inner;
  });
}
