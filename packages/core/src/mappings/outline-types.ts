import type { BothForms, FormsOf } from '../contracts/forms/forms.ts';
import type { Outline } from '../contracts/forms/model-form.ts';
import type { Intersection } from '../contracts/forms/slots.ts';
import type { MAPPING, REVERSED } from '../contracts/hooks.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import type { FieldName } from './result-types.ts';

// An outline holds only literals and forms. The options themselves may mention types that a
// user's declaration file cannot name. Nor can it name `DeclaredField` or `ResultOf`, which the
// bundle shares between entries, so their like is written out here. A type that is mapped over a
// bare `keyof` is declared wrongly for a generic function, hence each `& string`.

type KeptAsGiven = 'src' | 'dest' | 'aliases' | 'gather' | 'only' | 'nullable' | 'flatten';
type KeptAsFlag = 'default' | 'compute' | 'when' | 'since' | 'until' | 'always';
type Reduced = 'type' | 'required' | 'value' | 'transformer' | 'reverser' | 'absent';

type IfPrimitive<Value> = [Value] extends [string | number | boolean | null] ? Value : unknown;

type LastResult<Given> = (
  Given extends readonly [...unknown[], infer Last] ? Last : Given
) extends (...parameters: never) => infer Result
  ? Result
  : unknown;

type EmptyResult<Reverser> = Reverser extends (...parameters: never) => infer Result
  ? | (null extends Awaited<Result> ? null : never)
    | (undefined extends Awaited<Result> ? undefined : never)
  : 'identity';

type OptionOutline<Name, Given> = Name extends KeptAsGiven
  ? Given
  : Name extends 'type'
    ? BothForms<Given>
    : Name extends 'required'
      ? [Given] extends [boolean]
        ? Given
        : boolean
      : Name extends 'value'
        ? IfPrimitive<Given>
        : Name extends 'transformer'
          ? IfPrimitive<Exclude<Awaited<LastResult<Given>>, undefined>>
          : Name extends 'reverser'
            ? EmptyResult<Given>
            : Name extends 'absent'
              ? IfPrimitive<Given[number & keyof Given]>
              : true;

/** Each side is a flag of its own, as each is inherited on its own. */
type GroupFlags<Groups> = Groups extends readonly unknown[]
  ? 'groupsIn' | 'groupsOut'
  : `groups${Capitalize<keyof Groups & ('in' | 'out')>}`;

type OptionsOutline<Options> = {
  [
    Name in keyof Options & string as [Options[Name]] extends [undefined]
      ? never
      : Name extends 'groups'
        ? GroupFlags<NonNullable<Options[Name]>>
        : Name & (KeptAsGiven | KeptAsFlag | Reduced)
  ]: OptionOutline<Name, Options[Name]>;
};

/** The declarations that hold when a call names no source. */
type Standard<Field> = Field extends TypeLike
  ? { type: Field }
  : Exclude<Field extends readonly (infer Each)[] ? Each : Field, { readonly source: string }>;

/** A relation reads keys that only its own options name. */
type FieldOutline<Field> = Field extends { readonly '~field': unknown }
  ? { opaque: true }
  : (Field extends TypeLike ? { type: Field } : Intersection<Standard<Field>>) extends infer Options
    ? OptionsOutline<Options>
    : never;

type OwnFields<Fields> = {
  [
    Name in keyof Fields & (string | number) as [Standard<Fields[Name]>] extends [never]
      ? never
      : Name
  ]: FieldOutline<Fields[Name]>;
};

type Overlaid<Base, Own> = {
  [Name in keyof Base | keyof Own]: Name extends keyof Own ? Own[Name] : Base[Name & keyof Base];
};

type MergedFields<Base, Own> = {
  [Name in keyof Base | keyof Own]: Name extends keyof Own
    ? Name extends keyof Base
      ? Overlaid<Base[Name], Own[Name]>
      : Own[Name]
    : Base[Name & keyof Base];
};

/** A field with `to` is not among the names of the result, so only `pick` can drop it. */
type KeptFields<Fields, Base, Picked, Omitted> = Omit<
  [FieldName<Base>] extends [Picked] ? Fields : Pick<Fields, Picked & keyof Fields>,
  Omitted & PropertyKey
>;

/** What was inferred for the options beside `fields`: `unknown` for one that is not given. */
interface GivenSettings {
  readonly naming: unknown;
  readonly required: unknown;
  readonly unknownKeys: unknown;
  readonly absent: unknown;
  /** These three are those of `everyField`. */
  readonly before: unknown;
  readonly after: unknown;
  readonly when: unknown;
  readonly sourceHook: unknown;
  readonly writtenHook: unknown;
}

type SettingOutline<Name, Given> = Name extends 'naming' | 'required' | 'unknownKeys'
  ? Given extends string | boolean | undefined
    ? Given
    : true
  : Name extends 'absent'
    ? OptionOutline<Name, Given>
    : true;

type Flags<Instance, TakesKeys> =
  | ([TakesKeys] extends [never] ? never : 'takesKeys')
  | (typeof MAPPING extends keyof Instance ? 'sourceHook' : never)
  | (typeof REVERSED extends keyof Instance ? 'writtenHook' : never);

type SettingsOutline<Given extends GivenSettings, Target, TakesKeys> = {
  [
    Name in keyof Given & string as unknown extends Given[Name]
      ? never
      : [Given[Name]] extends [undefined]
        ? never
        : Name
  ]: SettingOutline<Name, Given[Name]>;
} & Record<Flags<[Target] extends [never] ? unknown : Infer<Target>, TakesKeys>, true>;

type Extended<Parent, Base, Picked, Omitted, Fields, Settings> = Parent extends Outline
  ? {
      fields: MergedFields<KeptFields<Parent['fields'], Base, Picked, Omitted>, Fields>;
      settings: Overlaid<Parent['settings'], Settings>;
    }
  : // A class's decorators may rename any field, even one that is declared here.
    { fields: {}; settings: { opaque: true } };

/** The `Outline` of a `defineMapping` call. */
export type MappingOutline<
  Fields,
  Given extends GivenSettings,
  Target,
  TakesKeys,
  Base,
  Picked,
  Omitted,
> = [Base] extends [never]
  ? { fields: OwnFields<Fields>; settings: SettingsOutline<Given, Target, TakesKeys> }
  : Extended<
      FormsOf<Base>,
      Base,
      Picked,
      Omitted,
      OwnFields<Fields>,
      SettingsOutline<Given, Target, TakesKeys>
    >;
