import type { ObjectOf, Open, SlotAtKey, SlotAtPath, Spread } from './slots.ts';
import type { Spelled } from './spelled.ts';

export type FormSide = 'source' | 'written';

/**
 * What the static types keep of a mapping. Keys are not spelled yet, since a mapping that extends
 * it may restate `naming`, `required` or any option of a field. A user's declaration file can
 * inline an alias, where it could not name an interface.
 */
export type Outline = {
  /** By name, each as `FieldOutline` gives it. */
  readonly fields: unknown;
  /** As `SettingsOutline` gives them. */
  readonly settings: unknown;
};

type Get<Options, Name, Otherwise = undefined> = Name extends keyof Options
  ? Options[Name]
  : Otherwise;

type Has<Options, Names> = [keyof Options & Names] extends [never] ? false : true;

type IsRequired<Field, Settings> = [Get<Field, 'required', Get<Settings, 'required'>>] extends [
  true,
]
  ? true
  : false;

type IsConditional<Field, Settings> = Has<
  Field & Settings,
  'when' | 'groupsIn' | 'since' | 'until'
>;

type NullOf<Field, Settings> = [
  Get<Field, 'nullable', IsRequired<Field, Settings> extends true ? false : true>,
] extends [false]
  ? never
  : null;

type WithNullItems<Form> = Form extends readonly unknown[]
  ? number extends Form['length']
    ? (WithNullItems<Form[number]> | null)[]
    : { [Index in keyof Form]: WithNullItems<Form[Index]> | null }
  : string extends keyof Form
    ? { [Key in keyof Form]: WithNullItems<Form[Key]> | null }
    : Form;

type TypedForm<Field, Side> =
  true extends Get<Field, 'nullable'>
    ? WithNullItems<Get<Get<Field, 'type'>, Side, unknown>>
    : Get<Get<Field, 'type'>, Side, unknown>;

/** `type` applies to each gathered value, or is a tuple of them. */
type Gathered<Paths, Form> = {
  [Index in keyof Paths]: SlotAtPath<Paths[Index], { value: Get<Form, Index, Form> | null }, false>;
}[number & keyof Paths];

type Flattened<Form, Present> = Spread<
  unknown extends Form ? Open : Present extends true ? Form : Partial<Form>
>;

type IsWhole<Field, Settings> =
  false extends Get<Field, 'required'>
    ? false
    : IsConditional<Field, Settings> extends true
      ? false
      : true;

type OwnSlot<Name extends string, Field, Settings, Held, Present> = 'src' extends keyof Field
  ? SlotAtPath<Field['src'], Held, Present>
  : SlotAtKey<Spelled<Name, Get<Settings, 'naming'>>, Held, Present>;

type MustBeSent<Field, Settings> = true extends
  | IsConditional<Field, Settings>
  | Has<Field, 'default' | 'aliases' | 'always'>
  | ('out' extends Get<Field, 'only'> ? true : false)
  ? false
  : IsRequired<Field, Settings>;

interface Sent<Field, Settings> {
  readonly value:
    | TypedForm<Field, 'source'>
    | NullOf<Field, Settings>
    | (MustBeSent<Field, Settings> extends true
        ? never
        : Get<Field, 'absent', Get<Settings, 'absent', never>>);
}

type AliasSlots<Path, Held> = Path extends string ? SlotAtPath<Path, Held, false> : never;

type SourceSlots<Name extends string, Field, Settings> = true extends
  | Has<Field, 'value' | 'compute'>
  | ([Get<Field, 'only'>] extends ['out'] ? true : false)
  ? never
  : 'gather' extends keyof Field
    ? Gathered<Field['gather'], TypedForm<Field, 'source'>>
    : true extends Get<Field, 'flatten'>
      ? [Get<Field, 'flatten'>, Has<Field, 'src'>] extends [true, false]
        ? Flattened<TypedForm<Field, 'source'>, IsWhole<Field, Settings>>
        : Spread<Open>
      : | OwnSlot<Name, Field, Settings, Sent<Field, Settings>, MustBeSent<Field, Settings>>
        | AliasSlots<Get<Get<Field, 'aliases'>, number>, Sent<Field, Settings>>;

/** The null or undefined that a reverser may give. */
type Emptied<Field> = Exclude<Get<Field, 'reverser', never>, 'identity'>;

type MayBeLeftOut<Field, Settings> = true extends
  | IsConditional<Field, Settings>
  | Has<Field & Settings, 'only' | 'groupsOut' | 'before' | 'after'>
  | (undefined extends Emptied<Field> ? true : false)
  ? true
  : false;

type IsAlwaysWritten<Field, Settings> =
  MayBeLeftOut<Field, Settings> extends true
    ? false
    : Has<Field, 'default' | 'value'> extends true
      ? true
      : IsRequired<Field, Settings>;

/** Without a function to reverse it, a transformer's result is written as it is. */
type Encoded<Field, Settings> =
  Has<Settings, 'before' | 'after'> extends true
    ? unknown
    : 'transformer' extends keyof Field
      ? 'identity' extends Get<Field, 'reverser', 'identity'>
        ? Field['transformer'] | TypedForm<Field, 'written'>
        : TypedForm<Field, 'written'>
      : Has<Field, 'type' | 'reverser'> extends true
        ? TypedForm<Field, 'written'>
        : Get<Field, 'value', unknown>;

interface Output<Field, Settings> {
  readonly value:
    | ('gather' extends keyof Field ? unknown : Encoded<Field, Settings>)
    | ([Get<Field, 'value'>] extends [{}] ? never : NullOf<Field, Settings>)
    | (Emptied<Field> & null);
}

type WrittenSlots<Name extends string, Field, Settings> = [Get<Field, 'only'>] extends ['in']
  ? never
  : 'dest' extends keyof Field
    ? SlotAtPath<Field['dest'], Output<Field, Settings>, IsAlwaysWritten<Field, Settings>>
    : Has<Field, 'value' | 'compute'> extends true
      ? never
      : 'gather' extends keyof Field
        ? Gathered<Field['gather'], TypedForm<Field, 'written'>>
        : true extends Get<Field, 'flatten'>
          ? [Get<Field, 'flatten'>, Has<Field, 'src'>] extends [true, false]
            ? Flattened<
                Encoded<Field, Settings>,
                MayBeLeftOut<Field, Settings> extends true ? false : IsWhole<Field, Settings>
              >
            : Spread<Open>
          : OwnSlot<
              Name,
              Field,
              Settings,
              Output<Field, Settings>,
              IsAlwaysWritten<Field, Settings>
            >;

type FieldSlots<Fields, Settings, Side> = {
  [Name in keyof Fields]-?: 'opaque' extends keyof Fields[Name]
    ? Spread<Open>
    : Side extends 'source'
      ? SourceSlots<`${Name & (string | number)}`, Fields[Name], Settings>
      : WrittenSlots<`${Name & (string | number)}`, Fields[Name], Settings>;
}[keyof Fields];

type OtherKeys<Settings> = true extends
  | Has<Settings, 'takesKeys'>
  | ('keep' extends Get<Settings, 'unknownKeys'> ? true : false)
  ? Spread<Open>
  : never;

/** One side of a mapping. A hook may reshape its side at will. */
export type ModelForm<Model extends Outline, Side extends FormSide> =
  Has<Model['settings'], 'opaque' | `${Side}Hook`> extends true
    ? Open
    : ObjectOf<FieldSlots<Model['fields'], Model['settings'], Side> | OtherKeys<Model['settings']>>;
