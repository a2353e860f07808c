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

/**
 * Gives each field's transformer its parameter type. TypeScript infers the three type parameters
 * backwards, from the fields' `type`, `gather` and `always`, before it types their callbacks.
 */
export type FieldsInput<Types, Gathers, Always> = {
  readonly [Name in keyof Types]:
    | OptionsFor<
        Types[Name],
        NoInfer<
          TransformerInput<
            Given<Types, Name, never>,
            Given<Gathers, Name, undefined>,
            Given<Always, Name, false>
          >
        >
      >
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

type UnknownOptions<Field> = Field extends TypeLike | readonly unknown[]
  ? unknown
  : { readonly [Name in Exclude<keyof Field, keyof OptionsFor<never, never>>]: never };

type MisfitDefault<Field> = Field extends {
  readonly default: infer Given extends string | number | boolean;
}
  ? Fits<Given, ValueOf<Field>>
  : unknown;

/** Makes a field an error if it has an unknown option, or does not fit the target's property. */
export type MisfitFields<Fields, Target> = {
  readonly [Name in keyof Fields]: UnknownOptions<Fields[Name]> &
    MisfitDefault<Fields[Name]> &
    ([Target] extends [never]
      ? unknown
      : Name extends keyof Infer<Target>
        ? Fits<ValueOf<Fields[Name]>, Infer<Target>[Name]>
        : unknown);
};
