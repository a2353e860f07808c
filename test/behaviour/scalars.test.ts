import {
  calendarDate,
  defineMapping,
  enumOf,
  epochMillis,
  epochSeconds,
  map,
  toMap,
  tryMap,
  type TypeLike,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mappingErrorOf } from './support/failures.ts';

const REFUSED = Symbol('refused');

function convert(type: TypeLike, value: unknown, strict = false) {
  const result = tryMap({ value }, defineMapping({ fields: { value: { type } } }), { strict });
  if (result.ok) return result.value.value;
  return result.issues.map(({ code }) => code).join() === 'invalid_type' ? REFUSED : result.issues;
}

const at = (iso: string) => new Date(iso);
const NOON = '2031-05-06T12:00:00.000Z';
enum Level {
  Low,
  High,
}
enum Suit {
  Hearts = 'h',
  Spades = 's',
}

/** For each type: the input, what it gives, and whether strict mode takes it too. */
const TABLE: [string, TypeLike, [input: unknown, result: unknown, strict?: true][]][] = [
  [
    'Number',
    Number,
    [
      [1.5, 1.5, true],
      [-0, -0, true],
      [1e300, 1e300, true],
      [' 12 ', 12],
      ['-1.5e2', -150],
      ['.5', 0.5],
      ['007', 7],
      ['9007199254740991', 9_007_199_254_740_991],
      [7n, 7],
      ['', undefined],
      [' \t', undefined],
      ...[
        '0x1f',
        '12px',
        '1,5',
        '1_0',
        'Infinity',
        '9007199254740992',
        '1e30',
        true,
        NaN,
        Infinity,
        2n ** 53n,
        [1],
        {},
      ].map(refused),
    ],
  ],
  [
    'Boolean',
    Boolean,
    [
      [true, true, true],
      [false, false, true],
      [1, true],
      [0, false],
      ['FALSE', false],
      ['0', false],
      [' Yes', true],
      ['no', false],
      ['ON', true],
      ['off', false],
      ['', undefined],
      ...['maybe', 2, 'y', [], {}].map(refused),
    ],
  ],
  [
    'String',
    String,
    [
      ['a', 'a', true],
      ['', '', true],
      [' ', ' ', true],
      [1.5, '1.5'],
      [2n, '2'],
      [false, 'false'],
      ...[{ a: 1 }, ['a'], NaN, new Date(0), Symbol('s'), () => 1].map(refused),
    ],
  ],
  [
    'BigInt',
    BigInt,
    [
      [5n, 5n, true],
      ['9007199254740993', 9_007_199_254_740_993n, true],
      ['-3', -3n, true],
      [' +3 ', 3n],
      [12, 12n],
      ['', undefined],
      ...[1.5, '1.5', 2 ** 53, '0x10', '1e3', true, '9'.repeat(10_001)].map(refused),
    ],
  ],
  [
    'Date',
    Date,
    [
      [at(NOON), at(NOON), true],
      [NOON, at(NOON), true],
      ['2031-05-06T12:00:00Z', at(NOON), true],
      ['2031-05-06T14:30:00+02:30', at(NOON), true],
      ['2031-05-06T12:00:00.123999Z', at('2031-05-06T12:00:00.123Z'), true],
      ['+010000-01-01T00:00:00.000Z', at('+010000-01-01T00:00:00.000Z'), true],
      ['0050-01-01T00:00:00Z', at('0050-01-01T00:00:00Z'), true],
      ['2031-05-06 12:00:00', at(NOON)],
      ['2031-05-06T12:00', at(NOON)],
      ['2031-05-06T07:00-05', at(NOON)],
      ['20310506T120000Z', at(NOON)],
      ['2032-02-29', at('2032-02-29T00:00:00Z')],
      ['', undefined],
      ...[
        '2031-04-31',
        '2031-02-29T00:00:00.000Z',
        '2031-13-01',
        '2031-05-06T24:00:00Z',
        '2031-05-06T12:60:00Z',
        '2031-05-06T12:00:00+25:00',
        '03/04/2031',
        '7',
        '2031',
        '20310506',
        'May 6, 2031',
        1_935_835_200,
        new Date(NaN),
        true,
      ].map(refused),
    ],
  ],
  [
    'URL',
    URL,
    [
      ['https://example.com/a?b', new URL('https://example.com/a?b'), true],
      [new URL('https://example.com'), new URL('https://example.com'), true],
      ['', undefined],
      ...['/relative', 'not a url', 5].map(refused),
    ],
  ],
  [
    'Uint8Array',
    Uint8Array,
    [
      ['AQL/', Uint8Array.of(1, 2, 255), true],
      [Uint8Array.of(1), Uint8Array.of(1), true],
      ['AQL_', Uint8Array.of(1, 2, 255)],
      ['AQ', Uint8Array.of(1)],
      ...['A', '%%%%', [1], 5].map(refused),
    ],
  ],
  [
    'epochSeconds',
    epochSeconds,
    [
      [1.5, new Date(1500), true],
      [new Date(7), new Date(7), true],
      ['60', new Date(60_000)],
      ['', undefined],
      ...[NOON, 1e13, true].map(refused),
    ],
  ],
  [
    'epochMillis',
    epochMillis,
    [[-5, new Date(-5), true], ['5', new Date(5)], ...[NOON, 9e15].map(refused)],
  ],
  [
    'calendarDate',
    calendarDate,
    [
      ['2031-05-06', at('2031-05-06T00:00:00Z'), true],
      ['1960-01-02', at('1960-01-02T00:00:00Z'), true],
      ['2031-05-06T00:00:00Z', at('2031-05-06T00:00:00Z')],
      ['', undefined],
      ...[NOON, at(NOON), '2031-04-31', 5].map(refused),
    ],
  ],
  [
    'enumOf a list',
    enumOf(['open', 'closed']),
    [['open', 'open', true], ['', undefined], ...['OPEN', 'constructor', 0].map(refused)],
  ],
  [
    'enumOf a numeric enum',
    enumOf(Level),
    [[0, Level.Low, true], ['1', Level.High], ...['Low', 2, false].map(refused)],
  ],
  ['enumOf a string enum', enumOf(Suit), [['h', Suit.Hearts, true], refused('Hearts')]],
];

function refused(input: unknown): [unknown, unknown] {
  return [input, REFUSED];
}

describe.each(TABLE)('%s', (_name, type, rows) => {
  test('converts by the table', () => {
    expect(rows.map(([input]) => [input, convert(type, input)])).toEqual(
      rows.map(([input, result]) => [input, result]),
    );
  });

  test('in strict mode takes only its own values and its written form', () => {
    expect(rows.map(([input]) => [input, convert(type, input, true)])).toEqual(
      rows.map(([input, result, strict]) => [input, strict ? result : REFUSED]),
    );
  });

  test('writes JSON that strict mode reads back', () => {
    const values = rows
      .map(([, result]) => result)
      .filter((result) => result !== REFUSED && result !== undefined && !Object.is(result, -0));
    const json = JSON.stringify(toMap(values, { as: [type] }));
    expect(map(JSON.parse(json), [type], { strict: true })).toEqual(values);
  });

  test('keeps null', () => {
    expect(convert(type, null)).toBeNull();
  });
});

test('a number given for a date points to the epoch codecs', () => {
  expect(mappingErrorOf(() => map(1_935_835_200, Date)).message).toMatch(
    /epochSeconds or epochMillis/,
  );
});

test('messages name the kind of thing found, and never the value', () => {
  expect(mappingErrorOf(() => map('hunter2', Number)).issues).toEqual([
    {
      code: 'invalid_type',
      path: [],
      message: 'expected number, got string',
      params: { expected: 'number', received: 'string' },
    },
  ]);
});

test('mutable values are copied from the source', () => {
  const [date, bytes] = [new Date(0), Uint8Array.of(1)];
  expect(map(date, Date)).not.toBe(date);
  expect(map(bytes, Uint8Array).buffer).not.toBe(bytes.buffer);
});

test('large binary values survive both ways', () => {
  const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
  const text = toMap(bytes, { as: Uint8Array });
  expect(text).toBe(Buffer.from(bytes).toString('base64'));
  expect(Buffer.compare(map(text, Uint8Array), bytes)).toBe(0);
});

test('a value that does not fit its type is not written', () => {
  const Row = defineMapping({
    fields: { name: String, size: Number, day: calendarDate, at: Date },
  });
  const wrong = { name: { password: 'x' }, size: NaN, day: at(NOON), at: new Date(NaN) };
  expect(issuesOf(() => toMap(wrong, { as: Row }))).toEqual(
    Object.keys(wrong).map((key) => `invalid_type at ${key}`),
  );
});

test('a scalar at the root cannot be absent or null', () => {
  expect([undefined, null, ''].map((value) => tryMap(value, Number).ok)).toEqual([
    false,
    false,
    false,
  ]);
});
