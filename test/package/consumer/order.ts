import { defineMapping, map, MapField, Model, setOf, toMap } from 'mapwright';
import { IsEmail, IsIBAN, Min } from 'mapwright/validators';

declare const console: { log(text: string): void };

export const Line = defineMapping({
  fields: { count: { type: Number, required: true, rules: [Min(1)] } },
});

@Model({ naming: 'snake_case' })
export class Order {
  @MapField(Date) placedAt?: Date;
  @MapField(setOf(Line)) lines = new Set<{ count: number }>();
  @IsEmail() contact?: string;
  @IsIBAN() iban?: string;
}

const order = map(
  {
    placed_at: '2031-05-06',
    lines: [{ count: '2' }],
    contact: 'ops@example.com',
    iban: 'DE36000000000000000000',
  },
  Order,
);
const year: number | undefined = order.placedAt?.getUTCFullYear();
// @ts-expect-error the result is an Order, and not `any`
export const wrong: string = order;
console.log(JSON.stringify([order instanceof Order, year, toMap(order).lines]));
