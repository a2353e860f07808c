import type { Rule } from '@mapwright/core';
import type { Holder, MemberContext, ModelDecorator } from '@mapwright/decorators/internal';

/** Shows up in the compiler's message when a rule is about another kind of value than its property. */
export interface RuleDoesNotFit<Value, Property> {
  readonly 'the rule checks': Value;
  readonly 'but the property holds': Property;
}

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
    ? RuleDoesNotFit<Value, Property>
    : unknown;

interface PropertyRule<Value, Each> {
  <This, Property>(
    target: unknown,
    context: MemberContext<This, Property> & NoInfer<Applies<Value, Each, Property>>,
  ): void;
  <Target extends object, Key extends string>(
    target: Target &
      NoInfer<
        | (Key extends keyof Target ? Applies<Value, Each, Target[Key]> : unknown)
        | Holder<Key, Each extends true ? readonly Value[] : Value>
      >,
    property: Key,
    descriptor?: PropertyDescriptor,
  ): void;
}

/**
 * A rule that decorates a property or a class, and is a value for `rules: [...]`. The property must
 * be able to hold a `Value`, or with `Each` a collection of them.
 */
export type RuleDecorator<Value = unknown, Each extends boolean = boolean> = Rule &
  PropertyRule<Value, Each> &
  ModelDecorator;
