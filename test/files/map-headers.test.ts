import { PassThrough } from 'node:stream';
import { calendarDate, defineMapping, lazy, ManyToOne, recordOf, type TypeLike } from 'mapwright';
import { mapFile, writeRecords } from 'mapwright/node';
import { IsEmail } from 'mapwright/validators';
import { expect, test } from 'vitest';
import { all, mapped, sorted } from './inputs.ts';

const Address = defineMapping({ fields: { city: { type: String, required: true }, zip: String } });
const Line = defineMapping({ fields: { sku: String, price: Number } });
const Order = defineMapping({
  naming: 'snake_case',
  fields: {
    orderId: { type: Number, aliases: ['number'] },
    due: calendarDate,
    address: Address,
    tags: [String],
    lines: [Line],
    counts: recordOf(Number),
    carrier: { src: 'shipping.carrier', type: String },
    extra: {},
  },
});

test.each([
  ['ORDER_ID ,other\n7,x', { orderId: 7 }],
  ['Order Id\n7', { orderId: 7 }],
  ['Number\n7', { orderId: 7 }],
  ['Order_Id,order_id\n6,7', { orderId: 7 }],
  ['Address.City,address . ZIP\nGent,0900', { address: { city: 'Gent', zip: '0900' } }],
  ['order_id,address.city,address.zip,tags\n7,,,', { orderId: 7 }],
  ['address\n"{""city"":""Gent""}"', { address: { city: 'Gent' } }],
  ['Shipping.Carrier\nrail', { carrier: 'rail' }],
  ['order_id,tags\n7,[draft] one', { orderId: 7, tags: ['[draft] one'] }],
  ['tags[0],tags[1],tags[2]\na,b,', { tags: ['a', 'b'] }],
  ['lines.0.SKU;lines.0.price\n01;2,5', { lines: [{ sku: '01', price: 2.5 }] }],
  ['counts.Red;counts.a.b\n1,5;2', { counts: { Red: 1.5, 'a.b': 2 } }],
  ['extra.a.b\n1', { extra: { a: { b: '1' } } }],
  ['extra,extra.1\n[1],2', { extra: '[1]' }],
])('maps %j', async (text, value) => {
  expect(await mapped(text, Order)).toEqual([value]);
});

test('reads back what the writer wrote', async () => {
  const orders = [
    { orderId: 1, address: { city: 'Gent', zip: '09' }, tags: ['a,b'], carrier: 'rail' },
    { orderId: 2, due: new Date('2031-04-03'), lines: [{ sku: '007', price: 1.234 }] },
  ];
  const pipe = new PassThrough();
  await writeRecords(orders, pipe, { format: 'csv', as: Order });
  // A blank cell is text to an untyped field.
  const expected = orders.map((order) => ({ ...order, extra: '' }));
  expect(await all(mapFile(pipe.end(), Order))).toEqual(expected);
});

test('follows flattened models, and models that contain themselves', async () => {
  const Tree: TypeLike = defineMapping({
    fields: { line: { type: Line, flatten: true }, parent: lazy(() => Tree) },
  });
  expect(await mapped('PRICE;parent.parent.Price\n1,5;2,5', Tree)).toMatchObject([
    { line: { price: 1.5 }, parent: { parent: { line: { price: 2.5 } } } },
  ]);
});

test('a key with a dot in it stays one key, and no prototype changes', async () => {
  const Odd = defineMapping({ fields: { size: { src: '["a.b"]' }, extra: {} } });
  const [value] = await mapped('A.B,extra.__proto__.x\n1,2', Odd);
  expect(JSON.stringify(value)).toBe('{"size":"1","extra":{"__proto__":{"x":"2"}}}');
});

test('unknown columns are judged by unknownKeys', async () => {
  expect(await mapped('x.Y\n1', Line, { unknownKeys: 'keep' })).toEqual([{ 'x.Y': '1' }]);
  await expect(mapped('SKU,x\n1,2', Line, { unknownKeys: 'reject' })).rejects.toMatchObject({
    issues: [{ code: 'unknown_key', path: ['x'] }],
  });
});

test('a rejected record is the one in the file', async () => {
  const { rejects } = await sorted('Order Id;Lines\n1,5;"[{""sku"""\nx;\n', Order);
  expect(rejects.map(({ record }) => record)).toEqual([
    { 'Order Id': '1,5', Lines: '[{"sku"' },
    { 'Order Id': 'x', Lines: '' },
  ]);
  expect(rejects[0]!.message).toBe('Line 2: the cell in "Lines" is not valid JSON.');
});

test.each([
  ['Due,DUE\n,', 'Line 1: the headers "Due" and "DUE" both stand for "due"'],
  ['7,Gent\n8,Oslo', 'Line 1: the model reads none of the columns "7", "Gent"'],
  ['address,address.city\nx,y', 'Line 2: "address" and "address.city" are both filled'],
])('refuses %j', async (text, message) => {
  await expect(mapped(text, Order)).rejects.toThrow(message);
});

test('the columns of a prefixed relation are matched and respelled, and blank ones are no record', async () => {
  const Staff: TypeLike = defineMapping({
    fields: { pay: Number, boss: ManyToOne(() => Staff, { separator: '_' }) },
  });
  expect(await mapped('Pay;Boss Pay;BOSS_BOSS_PAY\n1;2,5;3,5\n4;5;\n6;;', Staff)).toMatchObject([
    { pay: 1, boss: { pay: 2.5, boss: { pay: 3.5 } } },
    { pay: 4, boss: { pay: 5, boss: null } },
    { pay: 6, boss: null },
  ]);
});

test('JSON of which the model reads no key is refused, unless a later record has one', async () => {
  await expect(mapped('{"data":[{"sku":"a"}]}', Line)).rejects.toMatchObject({ option: 'path' });
  await expect(mapped('[{"SKU":"a"},{"x":1}]', Line)).rejects.toThrow('none of the keys "SKU"');
  expect(await mapped('[{"SKU":"a"}]', Line, { ignoreCase: true })).toEqual([{ sku: 'a' }]);
  expect(await mapped('[{"x":1},{"sku":"a"}]', Line)).toEqual([{}, { sku: 'a' }]);
  expect(await mapped('{}', Line)).toEqual([{}]);
});

test('an issue names its column as the file spells it', async () => {
  const { rejects } = await sorted('Order ID,LINES,address.city\nx,"[{""price"":true}]",Ry', Order);
  expect(rejects[0].message).toMatch(/\["Order ID"\]: .*\n +LINES\[0\]\.price: /);
});

test('an empty cell breaks no rule of an optional field', async () => {
  const mail = { type: String, rules: [IsEmail()] };
  const Contact = defineMapping({ fields: { id: Number, note: String, mail } });
  expect(await mapped('id,note,mail\n1,,', Contact)).toEqual([{ id: 1, note: '' }]);
  const Demanding = defineMapping({ fields: { mail: { ...mail, required: true } } });
  await expect(mapped('id,mail\n1,', Demanding)).rejects.toThrow('mail: must be an e-mail address');
});
