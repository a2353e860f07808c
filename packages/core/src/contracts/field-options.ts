import type { Unchecked } from './call-options.ts';
import type { Rule } from './rule.ts';
import type { Infer, TypeLike } from './type.ts';

/** Turns the converted value into the property's value. */
export type Transformer<Value = Unchecked, Result = unknown> = (
  value: Value,
  source: Unchecked,
  target: Unchecked,
  context: Unchecked,
) => Result;

/** Turns the property's value back into what the transformer was given. */
export type Reverser<Value = Unchecked, Result = unknown> = (
  value: Value,
  instance: Unchecked,
  context: Unchecked,
) => Result;

/** Asked about the source, the result so far and the call's context. */
export type Condition = (source: Unchecked, target: Unchecked, context: Unchecked) => unknown;

/** The field options whose types do not depend on each other. */
export interface PlainFieldOptions {
  /**
   * The path in the source: `a.b[0]`, `["odd.key"]` or the JSON Pointer `/a/b/0`. `toMap` writes
   * there too. By default it is the property's name after `naming`.
   */
  readonly src?: string | undefined;
  /** Further paths, tried in order on input. */
  readonly aliases?: readonly string[] | undefined;
  /** The output path, where it differs from `src`. */
  readonly dest?: string | undefined;
  /** An absent value is an issue. Implies `nullable: false`. A function says for each source whether it is. */
  readonly required?: boolean | ((source: Unchecked, context: Unchecked) => unknown) | undefined;
  /** Values of the source that count as absent, so that the default applies. */
  readonly absent?: readonly (string | number | boolean | null)[] | undefined;
  /** The rules stop at the first that fails. */
  readonly bail?: boolean | undefined;
  /** `patch` maps a nested model whole, as for a reference to another entity. */
  readonly patch?: 'replace' | undefined;
  /** For schemas. */
  readonly description?: string | undefined;
  /** For schemas, as a source would send them. */
  readonly examples?: readonly unknown[] | undefined;
  /** For schemas. */
  readonly deprecated?: boolean | undefined;
  /** `false` refuses null. `true` also allows null as an item of the field's collection. */
  readonly nullable?: boolean | undefined;
  /** Accepts only the type's own values and its written form. */
  readonly strict?: boolean | undefined;
  /** Skips the field on input when it returns false. */
  readonly when?: Condition | undefined;
  /** A constant, in place of a value from the source. `toMap` writes it only to a `dest`. */
  readonly value?: unknown;
  /** Gives the value, in place of a path. `toMap` writes it only to a `dest`. */
  readonly compute?: Condition | undefined;
  /** The named source that this declaration is for. */
  readonly source?: string | undefined;
  /** `'in'` is never written (a password); `'out'` is never read (a server-set id). */
  readonly only?: 'in' | 'out' | undefined;
  /** Maps the field only when the call names one of these groups. An omitted side is inherited, or else open. */
  readonly groups?:
    | readonly string[]
    | { readonly in?: readonly string[]; readonly out?: readonly string[] }
    | undefined;
  /** The first version that has the field. */
  readonly since?: number | undefined;
  /** The first version that no longer has the field. */
  readonly until?: number | undefined;
  /** The nested model's fields sit in the parent's source. */
  readonly flatten?: boolean | undefined;
  /** Fields run by this number, which is 0 by default, and then in declaration order. */
  readonly order?: number | undefined;
}

/** The value after `type`. An untyped field's value is unchecked. */
type Converted<Type> = [Type] extends [never] ? Unchecked : Infer<Type>;

/** What a field's first transformer is given. */
export type TransformerInput<Type, Gather = undefined, Always = false> = [Gather] extends [
  undefined,
]
  ? Converted<Type> | ([Always] extends [false] ? never : null | undefined)
  : Converted<Type> extends readonly unknown[]
    ? Converted<Type>
    : Converted<Type>[];

/** What a field puts in its property. `Result` is `never` where there is no transformer. */
export type FieldValue<Type, Result, Gather = undefined> = [Result] extends [never]
  ? TransformerInput<Type, Gather>
  : Exclude<Awaited<Result>, undefined | void>;

/** One transformer, or a list whose first one takes the value. */
export type Transformers<Value, Result = unknown, List = readonly unknown[]> =
  | Transformer<Value, Result>
  | (List & readonly [Transformer<Value>?, ...Transformer[]]);

/** What a transformer gives, or the last of a list. `never` for anything else. */
export type ResultOf<Given> = Given extends readonly [...unknown[], infer Last]
  ? ResultOf<Last>
  : Given extends readonly Transformer<never>[]
    ? Unchecked
    : Given extends (...parameters: never) => infer Result
      ? Result
      : never;

export type FinalResult<Result, List> = [Result] extends [never] ? ResultOf<List> : Result;

/** An array literal that a callback returns is not inferred as a tuple. */
type AsReturned<Value> = Value extends readonly (infer Item)[]
  ? readonly (Item | null | undefined)[]
  : Value;

type Eventually<Value> = Value | PromiseLike<Value>;

/** How one property is read, converted, checked and written. */
export interface FieldOptions<
  Type = TypeLike,
  Result = Unchecked,
  Gather = readonly string[] | undefined,
  Always = boolean,
  List = readonly unknown[],
> extends PlainFieldOptions {
  /** What the value is converted to. An arrow `() => Class` is a lazy reference. */
  readonly type?: Type;
  /** Several paths, given to the transformer as an array. The reverser returns such an array. */
  readonly gather?: Gather;
  /** Runs once, after `type`. A list runs left to right. */
  readonly transformer?:
    | Transformers<TransformerInput<Type, Gather, Always>, Result, List>
    | undefined;
  /** Runs the transformer on absent and null values too. */
  readonly always?: Always;
  /** The way back, run before `type` encodes. `'identity'` writes the value as it is. */
  readonly reverser?:
    | Reverser<
        NoInfer<[Result] extends [never] ? Unchecked : NonNullable<Awaited<Result>>>,
        NoInfer<Eventually<AsReturned<TransformerInput<Type, Gather>> | null | undefined>>
      >
    | 'identity'
    | undefined;
  /** A value or a factory, for an absent value. Without it the initialiser stays. */
  readonly default?:
    | NoInfer<FieldValue<Type, FinalResult<Result, List>, Gather>>
    | (() => Eventually<NoInfer<FieldValue<Type, FinalResult<Result, List>, Gather>> | null>)
    | null
    | undefined;
  /** Validation rules, run on the final value. */
  readonly rules?: readonly Rule[] | undefined;
}

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** A `String` may fill a union of literals or a branded id, which a rule or the sender narrows. */
type Narrowed<Value, Property> = string extends Value
  ? Extract<Property, string>
  : number extends Value
    ? Extract<Property, number>
    : never;

/** The same object, tuple or collection, with narrower members. A subclass has more members. */
type IsNarrowedBy<Value, Property> = Property extends Value
  ? keyof Property extends keyof Value
    ? true
    : never
  : never;

type IsTuple<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? never
    : true
  : never;

type Misfits<Value, Property> = Value extends Property
  ? never
  : Value extends object
    ? true extends IsNarrowedBy<Value, Property>
      ? never
      : Value extends readonly (infer Item)[]
        ? true extends IsTuple<Value> & IsTuple<Property>
          ? Value
          : Misfits<Item, ItemOf<Property>>
        : Value
    : [Narrowed<Value, Property>] extends [never]
      ? Value
      : never;

/** `unknown` where a field's value fits its property, or where nothing is known about it. */
export type Fits<Value, Property> = unknown extends Value
  ? unknown
  : [Misfits<Value, Property>] extends [never]
    ? unknown
    : { 'the field gives': Value; 'but the property holds': Property };

/** Transformers that have the same value under this key count as one. */
export const SAME_AS = Symbol.for('mapwright.sameAs');

/** Holds a function from a property's name to its options. */
export const FIELD = Symbol.for('mapwright.field');

/** A whole field as one value, such as a relation. */
export interface DeclaredField<Value> {
  /** For the type checker only. */
  readonly '~field': Value;
}
