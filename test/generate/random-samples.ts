import * as fc from 'fast-check';

export const ODD_KEYS = [
  ["it's", 'say "x"', '`${x}`', 'back\\slash', '\\', "'); throw 1; ('", '*/', '/*', '// x'],
  ['a\nb', 'a\r\nb', 'a\u2028b', '\0', '\u202e', '\ud800', '\ufeffid', '', ' ', ' padded '],
  ['__proto__', 'constructor', 'prototype', 'toString', 'to_string', 'hasOwnProperty', 'then'],
  ['class', 'default', 'static', 'get', 'accessor', 'declare', 'this', 'await', 'arguments'],
  ['user_id', 'userId', 'UserID', 'user-id', 'user id', 'userId2', 'line1', 'line_1', 'field'],
  ['a.b', 'a[0]', '[0]', '["a"]', '/a/b', '.'],
  ['0', '1st', '-1', '+1', '100000', '#pin', '@type'],
  ['$ref', '_id', '__v', '$', '_', 'größe', 'İl', '名前', 'नाम', '😀', 'ß'],
  ['date', 'object', 'string', 'model', 'map_field', 'record', 'ref', 'root', 'symbol', 'map'],
].flat();

const fewKeys = fc.constantFrom('id', 'name', 'items', 'parent', 'created_at', 'owner');
const key = fc.oneof(
  { arbitrary: fewKeys, weight: 6 },
  { arbitrary: fc.constantFrom(...ODD_KEYS), weight: 2 },
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const instant = fc
  .date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString());

const SCALARS: fc.Arbitrary<unknown>[] = [
  fc.boolean(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.oneof(fc.string(), fc.constantFrom('', ' ', '007', 'true', '2031-02-30', '2031-05-06')),
  instant,
  instant.map((text) => text.slice(0, 10)),
  instant.map((text) => `${text.slice(0, 19)}+05:30`),
];

const objectOf = (keys: fc.Arbitrary<string>, value: fc.Arbitrary<unknown>, maxLength = 4) =>
  fc.array(fc.tuple(keys, value), { maxLength }).map((entries) => Object.fromEntries(entries));

/** Values with no order to them, and few keys, so that places clash and classes repeat. */
const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.oneof(fc.constant(null), ...SCALARS),
    fc.array(tie('anything'), { maxLength: 3 }),
    { arbitrary: objectOf(key, tie('anything')), weight: 2 },
  ),
}));

/** Random structures, each the maker of values that follow it, as the records of one source do. */
const { record } = fc.letrec<{
  structure: fc.Arbitrary<unknown>;
  record: fc.Arbitrary<object>;
}>((tie) => ({
  structure: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom(...SCALARS, anything),
    tie('structure').map((inner) => fc.option(inner, { freq: 3 })),
    tie('structure').map((item) => fc.array(item, { maxLength: 3 })),
    tie('structure').map((item) => objectOf(fc.uuid(), item, 3)),
    tie('record'),
  ),
  record: fc
    .array(fc.tuple(key, tie('structure'), fc.boolean()), { minLength: 1, maxLength: 5 })
    .map((fields) =>
      fc
        .tuple(
          ...fields.map(([name, value, isOptional]) =>
            fc.array(fc.tuple(fc.constant(name), value), {
              minLength: isOptional ? 0 : 1,
              maxLength: 1,
            }),
          ),
        )
        .map((entries) => Object.fromEntries(entries.flat())),
    ),
}));

export const randomSamples: fc.Arbitrary<object[]> = fc
  .oneof(fc.constant(objectOf(key, anything)), record)
  .chain((sample) => fc.array(sample, { minLength: 1, maxLength: 4 }))
  .filter((samples) => samples.some((sample) => Object.keys(sample).length > 0));
