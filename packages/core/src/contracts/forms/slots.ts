import type { Unchecked } from '../call-options.ts';

export type Simplified<T> = { [Key in keyof T]: T[Key] } & {};

export type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** An object whose keys cannot be known. With `unknown` it would refuse interfaces and arrays. */
export type Open = Record<string, Unchecked>;

/**
 * A place in an object. `Rest` is the path below `Key`, if there is one. `Held` boxes the `value`,
 * so that a mapping that contains itself is unfolded only as far as it is looked at.
 */
interface Slot<Key, Rest, Held, Present> {
  readonly key: Key;
  readonly rest: Rest;
  readonly held: Held;
  readonly present: Present;
}

/** An object whose keys lie beside those of the slots. */
export interface Spread<Form> {
  readonly spread: Form;
}

type IsOneText<Text, All = Text> = Text extends string
  ? {} extends Record<Text, true>
    ? false
    : [All] extends [Text]
      ? true
      : false
  : false;

export type SlotAtKey<Key, Held, Present> =
  IsOneText<Key> extends true ? Slot<Key, undefined, Held, Present> : Spread<Open>;

/** Plain keys are followed up to the first bracket. What lies beyond is left open. */
export type SlotAtPath<Path, Held, Present> =
  IsOneText<Path> extends true
    ? Path extends '.' | `/${string}` | `[${string}`
      ? Spread<Open>
      : Path extends `${infer Plain}[${string}`
        ? SlotAtPath<Plain, { value: Open }, Present>
        : Path extends `${infer Key}.${infer Rest}`
          ? Slot<Key, Rest, Held, Present>
          : Slot<Path, undefined, Held, Present>
    : Spread<Open>;

type Below<Slots> =
  Slots extends Slot<unknown, infer Rest, infer Held, infer Present>
    ? SlotAtPath<Rest, Held, Present>
    : never;

type AnySlot = Slot<string, unknown, unknown, unknown>;

/** The compiler hands over all the slots that share a key at once. */
type ByKey<Slots extends AnySlot> = {
  [Shared in Slots as Shared['key']]: [Shared['rest']] extends [undefined]
    ? Shared['held']['value' & keyof Shared['held']]
    : undefined extends Shared['rest']
      ? unknown
      : ObjectOf<Below<Shared>>;
};

type WithPresence<Values, Present> = { [Key in keyof Values & Present]: Values[Key] } & {
  [Key in Exclude<keyof Values, Present>]?: Values[Key];
};

type PresentKey<Slots> = Slots extends { readonly present: true; readonly key: infer Key }
  ? Key
  : never;

type Spreads<Slots> = Intersection<Extract<Slots, Spread<unknown>> | Spread<unknown>>;

/** The object that a union of slots and spreads makes up. */
export type ObjectOf<Slots> = Simplified<
  WithPresence<ByKey<Extract<Slots, AnySlot>>, PresentKey<Slots>> &
    Spreads<Slots>['spread' & keyof Spreads<Slots>]
>;
