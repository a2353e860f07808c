import { map, toMap, tryMap } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { generateClasses } from '../../packages/cli/src/generate/generate-classes.ts';
import { changedSamples, rootOf } from './generated.ts';

const sourceOf = (samples: unknown[], isText = false) =>
  generateClasses(samples, { name: 'Root', isText });
const classesOf = (...samples: object[]) =>
  [...sourceOf(samples).matchAll(/^export class (\S+)/gm)].map(([, name]) => name).join(' ');
/** The static type of the field that holds these values, one in each sample. */
const typeOf = (values: unknown[], isText = false, key = 'value') =>
  /[!?]: (.*);\n\}\n$/.exec(
    sourceOf(
      values.map((value) => ({ [key]: value })),
      isText,
    ),
  )![1];

test('the classes read as if written by hand', () => {
  const address = { street: 'Quay 1', zip_code: '01067' };
  const samples = [
    {
      order_id: 1,
      placed_at: '2031-05-06T07:08:09Z',
      shipped_on: null,
      billing_address: address,
      shipping_address: address,
      line_items: [{ sku: 'a1', count: 2 }],
      'x-trace.id': 'a',
    },
    {
      order_id: 2,
      placed_at: '2031-05-07T07:08:09Z',
      shipped_on: '2031-05-08',
      billing_address: address,
      line_items: [],
      totals: { EUR: 9.5, USD: 10 },
    },
  ];
  expect(generateClasses(samples, { name: 'Order' })).toMatchInlineSnapshot(`
    "import { calendarDate, MapField, Model, recordOf } from 'mapwright';

    @Model({ naming: 'snake_case', required: true })
    export class Address {
      @MapField(String) street!: string;
      @MapField(String) zipCode!: string;
    }

    @Model({ required: true })
    export class LineItem {
      @MapField(String) sku!: string;
      @MapField(Number) count!: number;
    }

    @Model({ naming: 'snake_case', required: true })
    export class Order {
      @MapField(Number) orderId!: number;
      @MapField(Date) placedAt!: Date;
      @MapField({ type: calendarDate, nullable: true }) shippedOn!: Date | null;
      @MapField(Address) billingAddress!: Address;
      @MapField({ type: Address, required: false }) shippingAddress?: Address;
      @MapField([LineItem]) lineItems!: LineItem[];
      @MapField({ src: '["x-trace.id"]', type: String, required: false }) xTraceId?: string;
      @MapField({ type: recordOf(Number), required: false }) totals?: Record<string, number>;
    }
    "
  `);
});

describe('types', () => {
  test.each([
    [['2031-05-06T07:08:09+02:00'], 'Date'],
    [['2031-05-06', null], 'Date | null'],
    [['2031-05-06 07:08:09'], 'string'],
    [['2031-05-06T07:08:09.123456Z'], 'string'],
    [['2031-05-06', '2031-05-06T07:08:09Z'], 'string'],
    [['2031-05-06', ''], 'string'],
    [['2031-04-31'], 'string'],
    [['20310506', '12', 'true'], 'string'],
    [[1, '1'], 'unknown'],
    [[null], 'unknown'],
    [[[]], 'unknown[]'],
    [[{}], 'Record<string, unknown>'],
    [[[1, null]], '(number | null)[]'],
    [[[[1], []]], 'number[][]'],
    [[[1], 1], 'unknown'],
    [[{ '2031-05-06': 1, '2031-05-07': 2 }], 'Record<string, number>'],
    [[{ en: 'pen', de: 'Stift' }], 'Record<string, string>'],
    [[{ line1: 'a', line2: 'b' }], 'RootValue'],
  ])('%j is %s, and comes back', (values, type) => {
    expect(typeOf(values)).toBe(type);
    const samples = values.map((value) => ({ value }));
    expect(changedSamples(sourceOf(samples), samples)).toEqual([]);
  });

  test('an instant comes back in UTC, with milliseconds', () => {
    const sample = { at: '2031-05-06T07:08:09+02:00' };
    expect(toMap(map(sample, rootOf(sourceOf([sample]))))).toEqual({
      at: '2031-05-06T05:08:09.000Z',
    });
  });

  test('the classes refuse what no sample was like', () => {
    const Root = rootOf(
      sourceOf([
        { id: 1, name: 'a', note: null, tag: 'x' },
        { id: 2, name: 'b', note: 'c' },
      ]),
    );
    expect(tryMap({ id: 'one', name: null }, Root)).toMatchObject({
      issues: [{ path: ['id'] }, { path: ['name'] }, { path: ['note'] }],
    });
  });
});

describe('cells of a table', () => {
  test.each([
    ['count', ['12', '-0.50', ''], 'number'],
    ['account', ['12'], 'number'],
    ['revenue', ['45000000000'], 'number'],
    ['value', ['12', '007'], 'string'],
    ['value', ['+4930123'], 'string'],
    ['value', ['4006381333931'], 'string'],
    ['value', ['9007199254740993'], 'string'],
    ['value', ['0.12345678901234567890'], 'string'],
    ['value', ['1e5', '0x1f'], 'string'],
    ['value', ['1,234'], 'string'],
    ['Postal Code', ['10115'], 'string'],
    ['zip', ['10115'], 'string'],
    ['account_no', ['4711'], 'string'],
    ['version', ['1.10'], 'string'],
    ['value', ['Yes', 'no', 'TRUE'], 'boolean'],
    ['value', ['NO'], 'string'],
    ['value', ['2031-05-06 07:08:09', ' '], 'Date'],
    ['value', ['03/04/2031'], 'string'],
    ['value', ['', ''], 'string'],
  ])('%s with %j is %s', (key, cells, type) => {
    expect(typeOf(cells, true, key)).toBe(type);
  });

  test('the rows map, and a column with a blank is optional', () => {
    const rows = [
      { 'Order ID': '9007199254740993', Zip: '01067', Total: '12.50', Paid: 'yes' },
      { 'Order ID': '17', Zip: '10115', Total: '', Paid: 'no' },
    ];
    const Root = rootOf(sourceOf(rows, true));
    expect(rows.map((row) => ({ ...map(row, Root) }))).toEqual([
      { orderId: '9007199254740993', zip: '01067', total: 12.5, paid: true },
      { orderId: '17', zip: '10115', paid: false },
    ]);
  });
});

describe('names', () => {
  const person = { id: 1, login: 'a' };
  const wide = Object.fromEntries(Array.from('abcdefghij', (key) => [key, 1]));

  test.each([
    [
      { categories: [{ a: 1 }], statuses: [{ b: 1 }], children: [{ c: 1 }] },
      'Category Status Child Root',
    ],
    [{ files_added: [{ a: 1 }], orders_by_day: { '2031-05-06': { b: 1 } } }, 'RootFile Order Root'],
    [{ owner: person, sender: person }, 'User Root'],
    [{ created_by: person, updated_by: person }, 'User Root'],
    [{ links: { self: { href: '' }, next: { href: '' } } }, 'Link Links Root'],
    [{ date: { a: 1 }, data: { b: 1 }, root: { c: 1 } }, 'RootDate RootData RootDetails Root'],
    [{ issue: { ...wide, draft: true }, old_issue: wide }, 'Issue Root'],
    [{ name: 'a', children: [{ name: 'b', children: [] }] }, 'Root'],
    [{ ...person, team: person }, 'Team Root'],
  ])('%j has the classes %s', (sample, names) => {
    expect(classesOf(sample)).toBe(names);
  });

  test.each([
    [
      ['user_id', 'user id', 'userId'],
      ['userId', 'userId2', 'userId3'],
    ],
    [
      ['constructor', '__proto__', 'class', ''],
      ['constructorValue', 'proto', 'class', 'field'],
    ],
    [
      ['1st', '_id', '@type', "Buyer's Name"],
      ['_1st', '_id', 'type', 'buyersName'],
    ],
    [
      ['Order #', '% off'],
      ['orderNumber', 'percentOff'],
    ],
    [
      ['Größe', 'नाम', '名前'],
      ['größe', 'नाम', '名前'],
    ],
  ])('the keys %j give the properties %j', (keys, properties) => {
    const sample = Object.fromEntries(keys.map((key) => [key, 1]));
    expect(Object.keys(map(sample, rootOf(sourceOf([sample])))).sort()).toEqual(properties.sort());
  });

  test.each(['order', 'Order Line', 'A {}; //', '', undefined, 'Date', 'MapField'])(
    'the root cannot be called %j',
    (name) => {
      expect(() => generateClasses([{ a: 1 }], { name: name! })).toThrow(TypeError);
    },
  );
});

describe('samples that cannot be used', () => {
  const nested = (depth: number): object => ({
    [`k${'abc'[depth % 3]}`]: depth > 1 ? nested(depth - 1) : 1,
  });
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;

  test.each([
    [[], 'There are no samples'],
    [[{}], 'The samples have no keys'],
    [[{ a: 1 }, [1]], 'Sample 2 must be an object, got array'],
    [[nested(101)], 'Sample 1 is nested more than 100 levels deep'],
    [[cyclic], 'Sample 1 is nested more than 100 levels deep'],
  ])('case %# is a RangeError', (samples, message) => {
    expect(() => sourceOf(samples)).toThrow(RangeError);
    expect(() => sourceOf(samples)).toThrow(message);
  });

  test('the deepest sample that is allowed comes back', () => {
    expect(changedSamples(sourceOf([nested(100)]), [nested(100)])).toEqual([]);
  });
});
