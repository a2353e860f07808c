import type { TypeLike } from '../type.ts';
import type { FormSide, ModelForm, Outline } from './model-form.ts';
import type { ObjectOf, Open, Simplified, SlotAtPath } from './slots.ts';

/** The second argument of a `Type`, or `unknown` for a type that states none. */
export type FormsOf<T> = '~forms' extends keyof T
  ? Extract<T['~forms'], { readonly stated: unknown }>['stated']
  : unknown;

/** Both forms of a type, which is how one type states those of its parts. */
export type BothForms<T> = { source: SourceOf<T>; written: WrittenOf<T> };

/** Those of a type that is read and written as an array of `Item`. */
export type ListForms<Item> = { source: SourceOf<Item>[]; written: WrittenOf<Item>[] };

/** Those of a type for one value, which as the key of a `mapOf` is written as text. */
export type ScalarForms<Form> = { source: Form; written: Form; scalar: true };

// By shape, because a program need not have the DOM's or Node's declarations.
type UrlLike = { readonly href: string; readonly protocol: string; readonly searchParams: object };
type BlobLike = { readonly size: number; arrayBuffer(): unknown; stream(): unknown };

type WrittenAsText =
  | StringConstructor
  | BigIntConstructor
  | DateConstructor
  | Uint8ArrayConstructor
  | (abstract new (...parameters: never) => UrlLike);

type BuiltInScalar = WrittenAsText | NumberConstructor | BooleanConstructor;

/** Those of `mapOf`: an object where the keys are scalars, pairs where they are not, or either. */
export type KeyedForms<Key, Item> = {
  source: Keyed<Key, SourceOf<Key>, SourceOf<Item>>;
  written: Keyed<Key, WrittenOf<Key>, WrittenOf<Item>>;
};

type Keyed<Key, KeyForm, ItemForm> = Key extends BuiltInScalar
  ? Record<string, ItemForm>
  : FormsOf<Key> extends { readonly scalar: true }
    ? Record<string, ItemForm>
    : [KeyForm] extends [object]
      ? [KeyForm, ItemForm][]
      : Record<string, ItemForm> | [KeyForm, ItemForm][];

/** Those of a codec whose `encode` returns `Encoded`. */
export type CodecForms<Encoded> = {
  source: PlainData<Awaited<Encoded>>;
  written: PlainData<Awaited<Encoded>>;
};

/** A model in what a codec returns is written by its own class. The depth ends recursive types. */
type PlainData<Value, Depth extends unknown[] = []> = Value extends string | number | boolean | null
  ? Value
  : Depth['length'] extends 3
    ? unknown
    : Value extends readonly unknown[] | Record<string, unknown>
      ? { -readonly [Key in keyof Value]: PlainData<Value[Key], [...Depth, unknown]> }
      : unknown;

/** A field may write the tag `'1'` as a number. */
type TagValue<Tag extends string> =
  | Tag
  | (Tag extends `${infer Value extends number | boolean}` ? Value : never);

type Tagged<Form, Path, Tag, Present> = Simplified<
  (unknown extends Form ? Open : Form) & ObjectOf<SlotAtPath<Path, { value: Tag }, Present>>
>;

interface UnionForms {
  readonly tagPath: string;
  readonly members: Readonly<Record<string, Record<FormSide, unknown>>>;
  readonly fallback: Record<FormSide, unknown>;
}

type UnionForm<Union extends UnionForms, Side extends FormSide> =
  | {
      [Tag in keyof Union['members']]: Tagged<
        Union['members'][Tag][Side],
        Union['tagPath'],
        TagValue<`${Tag & (string | number)}`>,
        true
      >;
    }[keyof Union['members']]
  | Tagged<Union['fallback'][Side], Union['tagPath'], unknown, false>;

type StatedForm<Forms, Side extends FormSide> = Side extends keyof Forms
  ? Forms[Side]
  : Forms extends Outline
    ? ModelForm<Forms, Side>
    : Forms extends UnionForms
      ? UnionForm<Forms, Side>
      : unknown;

type CallableForm<T, Side extends FormSide> = T extends WrittenAsText
  ? string
  : T extends NumberConstructor
    ? number
    : T extends BooleanConstructor
      ? boolean
      : T extends abstract new (...parameters: never) => infer Instance
        ? Instance extends BlobLike
          ? Instance
          : Open
        : T extends () => infer Referenced
          ? Form<Referenced, Side>
          : unknown;

type Form<T, Side extends FormSide> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? TypeLike extends Item
      ? unknown[]
      : Form<Item, Side>[]
    : '~forms' extends keyof T
      ? StatedForm<FormsOf<T>, Side>
      : CallableForm<T, Side>;

/**
 * The source that a mapping reads, with its values in their written form. Where the keys cannot be
 * known, as for a decorated class, any key is allowed.
 *
 * @example
 * const form = useForm<SourceOf<typeof SignUp>>();
 */
export type SourceOf<M> = M extends unknown ? Form<M, 'source'> : never;

/**
 * What `toMap` writes for a value that a mapping gave.
 *
 * @example
 * const body: WrittenOf<typeof Order> = toMap(order, { as: Order });
 */
export type WrittenOf<M> = M extends unknown ? Form<M, 'written'> : never;
