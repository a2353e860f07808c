import { check, defineMapping, explain, MapField, Model } from 'mapwright';
import { Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';

@Model({ naming: 'snake_case' })
class LineItem {
  @MapField({ type: String, required: true }) sku!: string;
  @MapField({ type: Number, default: 1 }) @Min(1) unitCount = 1;
}

@Model({ naming: 'snake_case' })
class Order {
  @MapField({ type: Number, aliases: ['id'] }) orderId?: number;
  @MapField({ type: Date, only: 'out' }) createdAt?: Date;
  @MapField({ src: 'shipping.carrier.code', type: String, when: (source) => source.shipped })
  carrier?: string;
  @MapField([LineItem]) lineItems: LineItem[] = [];
  @MapField({
    src: 'total_cents',
    type: Number,
    transformer: (cents) => cents / 100,
    reverser: (total) => total * 100,
  })
  total = 0;
}

test('explain shows the table and the generated code', async () => {
  await expect(`${explain(Order)}\n`).toMatchFileSnapshot('__snapshots__/order.txt');
});

describe('check', () => {
  test('finds nothing in a sound model', () => {
    expect(check(Order, { order_id: 1, line_items: [{ sku: 'a' }] })).toEqual([]);
  });

  test('finds one-way transformers, untyped fields and shared outputs, in nested models too', () => {
    const Inner = defineMapping({
      name: 'Inner',
      fields: { loose: {}, hash: { transformer: String, only: 'in' } },
    });
    const Outer = defineMapping({
      name: 'Outer',
      fields: {
        price: { transformer: Number },
        raw: { src: 'price', type: String },
        inner: [Inner],
      },
    });
    expect(check(Outer).map(({ code, message }) => `${code} ${message.split(':')[0]}`)).toEqual([
      'one_way_transformer Outer.price',
      'shared_output Outer.raw',
      'untyped_field Inner.loose',
    ]);
    expect(explain(Outer)).toContain('// Outer.price: toMap cannot undo');
  });

  test('with samples, adds the keys that nobody reads and the issues', () => {
    const samples = [{ orderid: 1, line_items: [{ sku: 'a', colour: 1 }, { colour: 2 }] }];
    expect(check(Order, samples)).toEqual([
      { code: 'unread_key', message: '[].line_items[].colour: no field reads this key' },
      { code: 'sample_issue', message: '[].line_items[].sku: is required' },
      {
        code: 'unread_key',
        message: '[].orderid: no field reads this key; did you mean "order_id"?',
      },
    ]);
  });

  test('works on an async model, and lists definition mistakes instead of throwing', () => {
    const Waiting = defineMapping({
      fields: { id: { only: 'in', transformer: () => Promise.reject(new Error('x')) } },
    });
    expect(check(Waiting, { id: 1, other: 1 }).map(({ code }) => code)).toEqual(['unread_key']);
    expect(
      check(defineMapping({ fields: { id: { type: Map, only: 'out' } } })).map(({ code }) => code),
    ).toEqual(['invalid_model']);
  });
});
