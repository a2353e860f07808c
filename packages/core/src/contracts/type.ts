/**
 * A type whose values are `Value`, as `setOf`, `codec` and `defineMapping` return. `Forms` is what
 * `SourceOf` and `WrittenOf` read, as in `Type<Date, { source: string; written: string }>`.
 */
export interface Type<Value, Forms = unknown> {
  /** For the type checker only. */
  readonly '~value': Value;
  /** For the type checker only. With `object`, types of one `Value` stay assignable to each other. */
  readonly '~forms'?: { readonly stated: Forms } | object;
}

/** A class or a built-in such as `Number`, an arrow that returns a type, `[T]`, or a `Type`. */
// oxlint-disable-next-line typescript/no-unsafe-function-type -- a private constructor fits nothing narrower
export type TypeLike = Function | Type<unknown> | readonly TypeLike[];

/**
 * The values that a type maps to.
 *
 * @example
 * type Point = Infer<typeof PointMapping>;
 */
export type Infer<T> =
  T extends Type<infer Value>
    ? Value
    : T extends readonly (infer Item)[]
      ? TypeLike extends Item
        ? unknown[]
        : Infer<Item>[]
      : InferCallable<T>;

type InferCallable<T> = T extends StringConstructor
  ? string
  : T extends NumberConstructor
    ? number
    : T extends BooleanConstructor
      ? boolean
      : T extends BigIntConstructor
        ? bigint
        : T extends abstract new (...parameters: never) => infer Instance
          ? Instance
          : T extends () => infer Referenced
            ? Infer<Referenced>
            : T extends { readonly prototype: infer Instance }
              ? Instance
              : never;

/** How to get from an array to a collection and back. */
export interface CollectionAdapter<Item, Collection> {
  readonly from: (items: Item[]) => Collection;
  readonly to: (collection: Collection) => Iterable<Item>;
}
