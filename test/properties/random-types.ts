import * as fc from 'fast-check';
import {
  anyOf,
  calendarDate,
  enumOf,
  epochMillis,
  jsonText,
  mapOf,
  recordOf,
  type Rule,
  separated,
  setOf,
  tupleOf,
  type TypeLike,
} from 'mapwright';
import * as rules from 'mapwright/validators';

/** A random type, and the data that it reads and writes back unchanged. */
export interface RandomType {
  readonly type: TypeLike;
  readonly written: fc.Arbitrary<unknown>;
  /** Rules that suit it. */
  readonly rules?: readonly Rule[];
}

const dates = fc.date({
  min: new Date('0001-01-01'),
  max: new Date('9999-12-31'),
  noInvalidDate: true,
});
const numbers = fc.oneof(
  fc.integer({ min: -3, max: 9 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
);
const keys = fc.constantFrom('a', 'b', 'odd key', 'toString', '"', '7');

export const SCALARS: RandomType[] = [
  {
    type: String,
    written: fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀'), maxLength: 4 }),
    rules: [
      rules.MinLength(1),
      rules.MaxLength(3),
      rules.Length(2, 4),
      rules.Matches(/^a/),
      rules.IsNotEmpty(),
      rules.IsNotIn(['b']),
    ],
  },
  {
    type: Number,
    written: numbers,
    rules: [
      rules.Min(0),
      rules.Max(5),
      rules.IsInt(),
      rules.IsPositive(),
      rules.IsNegative(),
      rules.IsIn([1, 2, 3, null]),
    ],
  },
  { type: Boolean, written: fc.boolean(), rules: [rules.Equals(true)] },
  { type: BigInt, written: fc.bigInt().map(String) },
  { type: Date, written: dates.map((date) => date.toISOString()), rules: [rules.IsNotEmpty()] },
  { type: calendarDate, written: dates.map((date) => date.toISOString().slice(0, 10)) },
  { type: epochMillis, written: dates.map(Number) },
  { type: URL, written: fc.constantFrom('https://example.com/', 'urn:x:y') },
  {
    type: Uint8Array,
    written: fc
      .uint8Array({ minLength: 1, maxLength: 5 })
      .map((bytes) => Buffer.from(bytes).toString('base64')),
  },
  { type: enumOf(['x', 'y', 3]), written: fc.constantFrom('x', 'y', 3) },
];

const dictionaryOf = (names: fc.Arbitrary<string>, values: fc.Arbitrary<unknown>) =>
  fc.dictionary(names, values, { maxKeys: 2, noNullPrototype: true });

export function containersOf(item: RandomType, other: RandomType): RandomType[] {
  const each = item.type === Number ? [rules.Min(0, { each: true }), rules.ArrayUnique()] : [];
  return [
    {
      type: [item.type],
      written: fc.array(item.written, { maxLength: 3 }),
      rules: [rules.ArrayMinSize(1), rules.ArrayMaxSize(2), ...each],
    },
    { type: setOf(item.type), written: fc.array(item.written, { maxLength: 1 }) },
    { type: recordOf(item.type), written: dictionaryOf(keys, item.written) },
    { type: mapOf(Number, item.type), written: dictionaryOf(fc.nat(9).map(String), item.written) },
    {
      type: tupleOf(item.type, other.type),
      written: fc.tuple(item.written, other.written),
      rules: other.type === Number ? each.slice(0, 1) : [],
    },
  ];
}

/** No value of one member can be taken for the other's. */
export function alternativesOf(item: RandomType, model: RandomType): RandomType[] {
  const [text, number, flag] = SCALARS as [RandomType, RandomType, RandomType];
  const list = { type: [item.type], written: fc.array(item.written, { maxLength: 2 }) };
  return [
    [number, text],
    [number, model],
    [list, flag],
  ].map((members) => ({
    type: anyOf(...members.map(({ type }) => type)),
    written: fc.oneof(...members.map(({ written }) => written)),
  }));
}

/** A schema cannot say what is inside the text. */
export function encodingsOf({ type, written }: RandomType): RandomType[] {
  return [
    { type: separated(Number), written: fc.array(fc.integer(), { maxLength: 3 }).map(String) },
    { type: jsonText([type]), written: written.map((data) => JSON.stringify([data])) },
  ];
}
