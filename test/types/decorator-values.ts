// Decorators used as values. Compiled by decorator-values.test.ts; an unused @ts-expect-error fails it too.
import { defineMapping, type FieldDecorator, MapField, type Type, type TypeLike } from 'mapwright';
import { Min, MinLength, type RuleDecorator } from 'mapwright/validators';
import { expectTypeOf } from 'vitest';

declare const pen: { width: number };
declare const context: ClassFieldDecoratorContext<typeof pen, number>;
declare const isStrict: boolean;

expectTypeOf<Parameters<FieldDecorator>>().toEqualTypeOf<
  [object, string, (PropertyDescriptor | undefined)?]
>();
expectTypeOf<Parameters<RuleDecorator>[1]>().toEqualTypeOf<ClassDecoratorContext | undefined>();
expectTypeOf<ReturnType<FieldDecorator>>().toBeVoid();
export const forNest: (PropertyDecorator & MethodDecorator)[] = [MapField(Number), Min(0)];
export const onClass: ClassDecorator = Min(0);
export const anyField: FieldDecorator[] = [MapField(Date), Min(0), () => {}];
export interface NamedRule extends RuleDecorator<string> {
  readonly label: string;
}

// Called by hand.
MapField(Number)(pen, 'width');
MapField(Number)(undefined, context);
MapField(Number)<typeof pen, 'width'>(pen, 'width');
MapField(Number)<typeof pen, number>(undefined, context);
for (const decorate of [MapField(Number), Min(0)]) decorate(pen, 'width');
// @ts-expect-error the property is a number
MapField(String)(pen, 'width');
// @ts-expect-error so is that of the context
MinLength(1)(undefined, context);
// @ts-expect-error a name belongs to an object
MapField()(undefined, 'width');

export const named = <Target extends { name: string }>(target: Target): Target => {
  MapField(String)(target, 'name');
  return target;
};
export const asPair = (): FieldDecorator<[number, number]> =>
  MapField({ transformer: () => [1, 2], reverser: (pair) => pair satisfies [number, number] });
export const required = <T extends TypeLike>(type: T) => MapField({ type, required: true });
const whole = isStrict ? Min(0) : MapField(Number);

export class Stored<Name extends string> {
  @whole count = 0;
  @required(Date) day?: Date;
  @MapField(String) @MinLength(1) name?: Name;
  @MinLength(1, { each: true }) aliases: Name[] = [];
  // @ts-expect-error a date is no text
  @required(Date) text?: string;
}

// The fields of a mapping whose callbacks are all it has, and of a generic one.
defineMapping({ fields: { size: { compute: (source) => source.size } } });
export const pageOf = <Item>(item: Type<Item>) =>
  defineMapping({
    fields: { items: [item], at: { type: Date, transformer: (at) => at.getTime() } },
  });
