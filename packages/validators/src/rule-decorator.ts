import type { Rule } from '@mapwright/core';
import type {
  Holder,
  MemberContext,
  NameOrContext,
  Noticed,
  NotForMembers,
  TargetFor,
  UnlessHeld,
  WhileUndecided,
} from '@mapwright/decorators/internal';

/** What `each` goes through. */
type ItemOf<Property> = Property extends string
  ? never
  : Property extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Property extends Iterable<infer Item>
      ? Item
      : object extends Property
        ? unknown
        : Property extends object
          ? Property[keyof Property]
          : never;

type Checked<Property, Each> = unknown extends Property
  ? unknown
  : Each extends true
    ? ItemOf<NonNullable<Property>>
    : Property;

type Overlap<Value, Held> = Extract<Held, Value> | Extract<Value, Held>;

/** `unknown` unless the rule would refuse every value of the property. */
type Applies<Value, Each, Property> = unknown extends Value
  ? unknown
  : [Overlap<Value, Checked<Property, Each>>] extends [never]
    ? { 'the rule checks': Value; 'but the property holds': Property }
    : unknown;

type Held<Value, Each> = Each extends true ? readonly Value[] : Value;

type AppliesOrIsHeld<Value, Each, Property> = unknown extends Value
  ? unknown
  : UnlessHeld<Property, Held<Value, Each>, Applies<Value, Each, Property>>;

type AppliesToKey<Value, Each, Target, Key> = Key extends keyof Target
  ? NoInfer<AppliesOrIsHeld<Value, Each, Target[Key]>>
  : unknown;

/** The signatures of `FieldDecorator`, with the verdict of a rule. */
interface PropertyRule<Value, Each> {
  <Property, Target extends TargetFor<Kind>, Key extends string, Kind = unknown>(
    this: NoInfer<
      unknown extends Kind ? AppliesToKey<Value, Each, Target, Key> : Applies<Value, Each, Property>
    >,
    target: Target,
    member: NameOrContext<Key, Kind, Property>,
    descriptor?: PropertyDescriptor,
  ): void;
  <This, Property, Seen = unknown>(
    target: unknown,
    context: NoInfer<MemberContext<This, Property> & Applies<Value, Each, Property>> &
      Noticed<Seen, Property>,
    ...rest: WhileUndecided<Seen, Applies<Value, Each, Property>>
  ): void;
  <Target extends object, Key extends string, Seen = unknown>(
    target: Target &
      NoInfer<
        | (Key extends keyof Target ? Applies<Value, Each, Target[Key]> : unknown)
        | Holder<Key, Held<Value, Each>>
      >,
    property: Key & Noticed<Seen>,
    ...rest: WhileUndecided<Seen, AppliesToKey<Value, Each, Target, Key>>
  ): void;
}

type ClassRule = <Seen = unknown>(
  target: { readonly prototype: object },
  context?: ClassDecoratorContext & Noticed<Seen>,
  ...rest: NotForMembers<Seen>
) => void;

/**
 * A rule that decorates a property or a class, and is a value for `rules: [...]`. The property must
 * be able to hold a `Value`, or with `Each` a collection of them.
 */
export type RuleDecorator<Value = unknown, Each extends boolean = boolean> = Rule &
  PropertyRule<Value, Each> &
  ClassRule;
