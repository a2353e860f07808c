const { statSync } = require('node:fs');
const {
  clone,
  defineMapping,
  epochMillis,
  map,
  mapOf,
  setOf,
  toMap,
  validate,
} = require('mapwright');
const { ArrayMaxSize, MinDate } = require('mapwright/validators');

const Upload = defineMapping({
  fields: {
    at: { type: Date, rules: [MinDate(new Date(0))] },
    bytes: Uint8Array,
    link: URL,
    tags: { type: setOf(String), rules: [ArrayMaxSize(1)] },
    sizes: mapOf(String, Number),
    parts: [defineMapping({ fields: { name: String } })],
  },
});

const WRITTEN = {
  at: '2031-05-06T07:00:00.000Z',
  bytes: 'cG5n',
  link: 'https://example.com/a',
  tags: ['new'],
  sizes: { small: 1 },
  parts: [{ name: 'cover' }],
};

/** Node makes these values outside the context in which Jest runs a test. */
const foreign = () =>
  Object.assign(
    structuredClone({
      at: new Date(WRITTEN.at),
      tags: new Set(['new']),
      sizes: new Map([['small', 1]]),
      parts: WRITTEN.parts,
    }),
    { bytes: Buffer.from('png'), link: new URL(WRITTEN.link) },
  );

test('the values are of another realm', () => {
  const { at, tags, sizes } = foreign();
  expect(at).not.toBeInstanceOf(Date);
  expect(tags).not.toBeInstanceOf(Set);
  expect(sizes).not.toBeInstanceOf(Map);
});

test.each([false, true])('map reads them, with strict %s', (strict) => {
  expect(toMap(map(foreign(), Upload, { strict }), { as: Upload })).toEqual(WRITTEN);
});

test('toMap writes them, with and without types', () => {
  expect(toMap(foreign(), { as: Upload })).toEqual(WRITTEN);
  const Untyped = defineMapping({ fields: { data: {} } });
  expect(toMap({ data: foreign() }, { as: Untyped }).data).toMatchObject({
    tags: ['new'],
    sizes: { small: 1 },
  });
});

test('validate applies rules to them', () => {
  const upload = foreign();
  expect(validate(upload, { as: Upload })).toEqual([]);
  upload.at.setTime(-1);
  upload.tags.add('old');
  expect(validate(upload, { as: Upload }).map(({ code }) => code)).toEqual([
    'min_date',
    'array_max_size',
  ]);
});

test('clone copies them', () => {
  const upload = foreign();
  const copy = clone(upload);
  upload.at.setTime(0);
  upload.bytes.fill(0);
  upload.tags.clear();
  upload.sizes.clear();
  upload.parts[0].name = 'back';
  expect(toMap(copy, { as: Upload })).toEqual(WRITTEN);
});

test("a file's dates are dates", () => {
  const stats = statSync(__filename);
  const Times = defineMapping({ fields: { mtime: Date, ctime: epochMillis } });
  expect(toMap(map(stats, Times), { as: Times })).toEqual({
    mtime: stats.mtime.toISOString(),
    ctime: stats.ctime.getTime(),
  });
});
