import type { Unchecked } from '../contracts/call-options.ts';
import type { Intersection, Simplified } from '../contracts/forms/slots.ts';
import type { Infer } from '../contracts/type.ts';
import type { IsPresent, NullOf, Option, ValueOf } from './mapping-types.ts';

/** The data properties of a model's values. */
export type FieldName<Model> = [Model] extends [never]
  ? never
  : {
      [Key in keyof Infer<Model> & string]: Infer<Model>[Key] extends (
        ...parameters: never
      ) => unknown
        ? unknown extends Infer<Model>[Key]
          ? Key
          : never
        : Key;
    }[keyof Infer<Model> & string];

/** A field that is declared again without a type keeps that of the base. */
type Redeclared<Field, Name, Inherited> =
  unknown extends ValueOf<Field>
    ? Name extends keyof Inherited
      ? NonNullable<Inherited[Name]>
      : ValueOf<Field>
    : ValueOf<Field>;

type Placed<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { readonly to: string } ? Name : never;
}[keyof Fields];

type Entry<Key extends string, Value, Present> = Present extends true
  ? { [Name in Key]: Value }
  : { [Name in Key]?: Value };

/** Paths of plain keys are followed. For pointers and indexes the type is left open. */
type AtPath<Path extends string, Value, Present> = Path extends `/${string}` | `${string}[${string}`
  ? Record<string, Unchecked>
  : Path extends `${infer Key}.${infer Rest}`
    ? Entry<Key, AtPath<Rest, Value, Present>, Present>
    : Entry<Path, Value, Present>;

type PlacedResult<Fields, Required> = Intersection<
  {
    [Name in Placed<Fields>]: AtPath<
      Option<Fields[Name], 'to'> & string,
      ValueOf<Fields[Name]> | NullOf<Fields[Name], Required>,
      IsPresent<Fields[Name], Required>
    >;
  }[Placed<Fields>]
>;

type OwnResult<Fields, Required, Inherited> = {
  -readonly [
    Name in keyof Fields as IsPresent<Fields[Name], Required> extends true
      ? Exclude<Name, Placed<Fields>>
      : never
  ]: Redeclared<Fields[Name], Name, Inherited> | NullOf<Fields[Name], Required>;
} & {
  -readonly [
    Name in keyof Fields as IsPresent<Fields[Name], Required> extends true
      ? never
      : Exclude<Name, Placed<Fields>>
  ]?: Redeclared<Fields[Name], Name, Inherited> | NullOf<Fields[Name], Required>;
};

type Inherited<Base, Kept> = [Base] extends [never]
  ? unknown
  : Pick<Infer<Base>, Kept & keyof Infer<Base>>;

/** The plain object that a mapping without a target gives. `Open` is set if it takes undeclared keys. */
export type PlainResult<Fields, Required, Base, Kept, Open> = Simplified<
  Inherited<Base, Exclude<Kept, keyof Fields>> &
    OwnResult<Fields, Required, Inherited<Base, Kept>> &
    PlacedResult<Fields, Required> &
    ([Open] extends [never] ? unknown : Record<string, Unchecked>)
>;
