import type { Unchecked } from '../contracts/call-options.ts';
import type {
  DeclaredField,
  FieldValue,
  Fits,
  PlainFieldOptions,
  ResultOf,
  Reverser,
  TransformerInput,
  Transformers,
} from '../contracts/field-options.ts';
import type { Rule } from '../contracts/rule.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';

/** What was inferred for a field's option, or `Otherwise` if the field does not have it. */
type Given<Inferred, Name, Otherwise> = Name extends keyof Inferred
  ? unknown extends Inferred[Name]
    ? Otherwise
    : Inferred[Name]
  : Otherwise;

interface OptionsFor<Type, Value> extends PlainFieldOptions {
  readonly type?: Type;
  /** The path in the result, in place of the field's name. Not for a mapping with a `target`. */
  readonly to?: string;
  readonly gather?: readonly string[];
  readonly transformer?: Transformers<Value>;
  readonly always?: boolean;
  readonly reverser?: Reverser | 'identity';
  readonly default?: unknown;
  readonly rules?: readonly Rule[];
}

type InputOf<Name, Types, Gathers, Always> = TransformerInput<
  Given<Types, Name, never>,
  Given<Gathers, Name, undefined>,
  Given<Always, Name, false>
>;

/**
 * Gives each field's transformer its parameter type. TypeScript infers the three type parameters
 * backwards, from the fields' `type`, `gather` and `always`, before it types their callbacks.
 */
type FieldsInput<Types, Gathers, Always> = {
  readonly [Name in keyof Types]:
    | OptionsFor<Types[Name], NoInfer<InputOf<Name, Types, Gathers, Always>>>
    | TypeLike
    | readonly OptionsFor<unknown, Unchecked>[];
} & { readonly [Name in keyof Gathers]: { readonly gather?: Gathers[Name] } | object } & {
  readonly [Name in keyof Always]: { readonly always?: Always[Name] } | object;
};

export type Option<Field, Name extends string, Otherwise = never> = Field extends {
  readonly [Key in Name]: infer Value;
}
  ? Value
  : Otherwise;

type ValueOfOptions<Field> = Field extends
  | { readonly type: unknown }
  | { readonly transformer: unknown }
  ? FieldValue<
      Option<Field, 'type'>,
      ResultOf<Option<Field, 'transformer'>>,
      Option<Field, 'gather', undefined>
    >
  : Field extends { readonly compute: (...parameters: never) => infer Result }
    ? Exclude<Awaited<Result>, undefined | void>
    : Option<Field, 'value', unknown>;

export type ValueOf<Field> =
  Field extends DeclaredField<infer Value>
    ? Value
    : Field extends TypeLike
      ? Infer<Field>
      : Field extends readonly (infer Each)[]
        ? ValueOfOptions<Each>
        : ValueOfOptions<Field>;

type IsRequired<Field, ByDefault> = Option<Field, 'required', ByDefault>;

/** Whether every successful call sets the field. */
export type IsPresent<Field, ByDefault> = Field extends
  | { readonly when: unknown }
  | { readonly groups: unknown }
  | { readonly since: unknown }
  | { readonly until: unknown }
  | { readonly source: unknown }
  | { readonly only: 'out' }
  | { readonly flatten: true; readonly required: false }
  ? false
  : Field extends
        | { readonly default: unknown }
        | { readonly value: unknown }
        | { readonly flatten: true }
    ? true
    : IsRequired<Field, ByDefault>;

export type NullOf<Field, ByDefault> =
  Option<
    Field,
    'nullable',
    IsRequired<Field, ByDefault> extends true
      ? false
      : Field extends
            | { readonly flatten: true }
            | { readonly value: {} }
            | { readonly compute: unknown }
        ? false
        : true
  > extends false
    ? never
    : null;

type UnknownNames<Field> = Exclude<keyof Field, keyof OptionsFor<never, never>>;

type UnknownOptions<Field> = Field extends TypeLike | readonly unknown[]
  ? unknown
  : [UnknownNames<Field>] extends [never]
    ? unknown
    : {
        readonly [Name in UnknownNames<Field>]: unknown extends Field[Name]
          ? never
          : { 'there is no option named': Name };
      };

type MisfitDefault<Field> = Field extends {
  readonly default: infer Given extends string | number | boolean;
}
  ? unknown extends Fits<Given, ValueOf<Field>>
    ? unknown
    : { 'the default is': Given; 'but the field gives': ValueOf<Field> }
  : unknown;

/** Makes a field an error if it has an unknown option, or does not fit the target's property. */
type MisfitFields<Fields, Target> = {
  readonly [Name in keyof Fields]: UnknownOptions<Fields[Name]> &
    MisfitDefault<Fields[Name]> &
    ([Target] extends [never]
      ? unknown
      : Name extends keyof Infer<Target>
        ? Fits<ValueOf<Fields[Name]>, Infer<Target>[Name]>
        : unknown);
};

/** All that a field must be, less the alternatives that it plainly is not, which would fill a message. */
type Expected<Field, Misfit, Input> = [Field] extends [Misfit]
  ? [Field] extends [TypeLike]
    ? unknown
    : [Field] extends [readonly unknown[]]
      ? readonly OptionsFor<unknown, Unchecked>[]
      : OptionsFor<unknown, Input>
  : Misfit & Field;

type Explained<Fields, Misfits, Types, Gathers, Always> = {
  readonly [Name in keyof Fields]: Expected<
    Fields[Name],
    Misfits[Name & keyof Misfits],
    InputOf<Name, Types, Gathers, Always>
  >;
};

/** Wrong fields are held to the `Explanation` alone, unless that would let them pass. */
type Checked<Fields, Input, Misfits, Explanation> = unknown extends Fields
  ? never
  : [Fields, Fields] extends [Input, Misfits]
    ? Fields
    : [Fields] extends [Explanation | null]
      ? Input & Fields & Misfits
      : Explanation;

/**
 * The `fields` of a definition. The first alternative is inferred from and types the callbacks, during
 * which `Fields` is still `unknown`. The second is what the fields are then held to.
 */
export type CheckedFields<Fields, Target, Types, Gathers, Always> =
  | (FieldsInput<Types, Gathers, Always> & Fields & (unknown extends Fields ? unknown : never))
  | NoInfer<
      Checked<
        Fields,
        FieldsInput<Types, Gathers, Always>,
        MisfitFields<Fields, Target>,
        Explained<Fields, MisfitFields<Fields, Target>, Types, Gathers, Always>
      >
    >;
