import type { Fits } from '@mapwright/core/declaring';

// The compiler explains every overload that has the right number of parameters, and is slow to try
// them. So one signature serves both kinds of decorator, and names a misfit as its `this`, which is
// reported in one line. One more for each kind serves properties whose type is a type parameter,
// `Parameters` and explicit type arguments. Otherwise these step aside, by asking for more arguments
// than a decorator gets.

export type MemberContext<This, Property> =
  | ClassFieldDecoratorContext<This, Property>
  | ClassAccessorDecoratorContext<This, Property>
  | ClassGetterDecoratorContext<This, Property>
  | ClassSetterDecoratorContext<This, Property>;

/**
 * An experimental decorator gets a name. A standard one gets a context, which has a `Kind`. The last
 * branch is only inferred from, which is far quicker than a comparison with `MemberContext`.
 */
export type NameOrContext<Key, Kind, Property> = unknown extends Kind
  ? Key
  : Kind extends unknown
    ? PropertyContext
    : Getting<Kind, Property> | Setting<Property>;

interface PropertyContext {
  readonly kind: 'field' | 'accessor' | 'getter' | 'setter';
  readonly access: unknown;
}

interface Getting<Kind, Property> {
  readonly kind: Kind;
  readonly access: { get(): Property };
}

interface Setting<Property> {
  readonly kind: 'setter';
  readonly access: { set(object: never, value: Property): void };
}

/** A name must come with the object that has it. */
export type TargetFor<Kind> = unknown extends Kind ? object : unknown;

/** No conditional type is worked out for a class's type parameter. This goes by its constraint. */
export type Holder<Key extends string, Value> = {
  readonly [Name in Key]?: Value | null | undefined;
};

/**
 * Infers `Seen` and `Property` from a member's context or name. `Seen` stays `unknown` where a
 * signature is not tried on a member: in `Parameters`, an assignment, or with explicit type arguments.
 */
export type Noticed<Seen, Property = never> = [Seen] extends [unknown]
  ? unknown
  : | { readonly static: Seen }
    | { readonly length: Seen }
    | Getting<string, Property>
    | Setting<Property>;

/** The last parameters of a signature that is never tried on a member. */
export type NotForMembers<Seen> = unknown extends Seen ? [] : [never, never, never];

/**
 * The last parameters of a signature that is tried only while `Verdict` waits for a type parameter.
 * Once that is worked out, `unknown` swallows the `void` that made the last one optional.
 */
export type WhileUndecided<Seen, Verdict> = unknown extends Seen
  ? [descriptor?: PropertyDescriptor | undefined]
  : [descriptor: PropertyDescriptor | void, undecided: void | Decided<Verdict>];

type Decided<Verdict> = Verdict extends unknown ? unknown : never;

/** What `Holder` accepts, for a property whose type is known. */
export type UnlessHeld<Property, Held, Verdict> = unknown extends Verdict
  ? unknown
  : [Property] extends [Held | null | undefined]
    ? unknown
    : Verdict;

/** All of `string` or `number`, which may fill a narrower property. */
type Narrowable<Value> = [string, Value] extends [Value, string]
  ? string
  : [number, Value] extends [Value, number]
    ? number
    : never;

type FitsOrIsHeld<Value, Property> = unknown extends Value
  ? unknown
  : UnlessHeld<Property, Narrowable<Value>, Fits<Value, Property>>;

/** An experimental decorator sees only public properties. Behind `NoInfer` the answer is cached. */
type FitsKey<Value, Target, Key> = Key extends keyof Target
  ? NoInfer<FitsOrIsHeld<Value, Target[Key]>>
  : unknown;

/** A decorator, standard or experimental, for a property that can hold a `Value`. */
export interface FieldDecorator<Value = unknown> {
  <Property, Target extends TargetFor<Kind>, Key extends string, Kind = unknown>(
    this: NoInfer<unknown extends Kind ? FitsKey<Value, Target, Key> : Fits<Value, Property>>,
    target: Target,
    member: NameOrContext<Key, Kind, Property>,
    descriptor?: PropertyDescriptor,
  ): void;
  <This, Property, Seen = unknown>(
    target: unknown,
    context: NoInfer<MemberContext<This, Property> & Fits<Value, Property>> &
      Noticed<Seen, Property>,
    ...rest: WhileUndecided<Seen, Fits<Value, Property>>
  ): void;
  <Target extends object, Key extends string, Seen = unknown>(
    target: Target &
      NoInfer<
        | (Key extends keyof Target ? Fits<Value, Target[Key]> : unknown)
        | Holder<Key, Narrowable<Value>>
      >,
    property: Key & Noticed<Seen>,
    ...rest: WhileUndecided<Seen, FitsKey<Value, Target, Key>>
  ): void;
}
