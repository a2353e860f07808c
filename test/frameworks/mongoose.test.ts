import {
  codec,
  defineMapping,
  InvalidValue,
  map,
  mapOf,
  patch,
  patchAsync,
  toMap,
  validate,
} from 'mapwright';
import { MinLength } from 'mapwright/validators';
import mongoose from 'mongoose';
import { afterAll, beforeEach, expect, inject, test } from 'vitest';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

await mongoose.connect(`${inject('mongoUrl')}/authors`);
afterAll(() => mongoose.disconnect());

const { ObjectId } = mongoose.Types;
const Publishers = mongoose.model('Publisher', new mongoose.Schema({ name: String }));
const Authors = mongoose.model(
  'Author',
  new mongoose.Schema(
    {
      name: String,
      password: String,
      role: String,
      look: { theme: String, font: String },
      address: new mongoose.Schema({ town: String, street: String }, { _id: false }),
      settings: mongoose.Schema.Types.Mixed,
      books: [new mongoose.Schema({ title: String }, { _id: false })],
      sales: { type: Map, of: Number },
      portrait: Buffer,
      publisher: { type: ObjectId, ref: 'Publisher' },
    },
    {
      versionKey: false,
      toJSON: { transform: (author: object) => toMap(author, { as: Author }) },
    },
  ),
);

const objectId = codec({
  decode(id: unknown) {
    if (!mongoose.isObjectIdOrHexString(id)) throw new InvalidValue('must be an ObjectId');
    return new ObjectId(id);
  },
  encode: (id) => id.toHexString(),
});

const Look = defineMapping({ fields: { theme: String, font: String } });
const Author = defineMapping({
  fields: {
    _id: { src: 'id', type: objectId, only: 'out' },
    name: { type: String, rules: [MinLength(2)] },
    password: { type: String, only: 'in', transformer: hashed },
    role: { type: String, groups: ['admin'] },
    look: Look,
    address: defineMapping({ fields: { town: String, street: String } }),
    settings: Look,
    books: [defineMapping({ fields: { title: { type: String, rules: [MinLength(2)] } } })],
    sales: mapOf(String, Number),
    portrait: Uint8Array,
  },
});

const [ID, PUBLISHER_ID] = ['a1'.repeat(12), 'b2'.repeat(12)];
const shown = () => ({
  name: 'Ida',
  look: { theme: 'day', font: 'serif' },
  address: { town: 'Ely', street: 'Quay' },
  settings: { theme: 'day', font: 'serif' },
  books: [{ title: 'Tides' }, { title: 'Dunes' }],
  sales: { may: 3 },
});
const stored = () => Authors.collection.findOne({});
const load = () => Authors.findById(ID);

beforeEach(async () => {
  await Promise.all([Authors.deleteMany({}), Publishers.deleteMany({})]);
  await Publishers.create({ _id: PUBLISHER_ID, name: 'Quay Press' });
  await Authors.create({
    ...shown(),
    _id: ID,
    password: 'SECRET',
    role: 'member',
    portrait: Buffer.from('png'),
    publisher: PUBLISHER_ID,
  });
});

test('a document becomes a DTO of plain values', async () => {
  const Dto = defineMapping({ extends: Author, omit: ['_id', 'password'], fields: { id: String } });
  expect(map(await load(), Dto)).toEqual({
    ...shown(),
    id: ID,
    sales: new Map([['may', 3]]),
    portrait: expect.any(Uint8Array),
  });
});

test('toMap writes a document without its secrets', async () => {
  expect(toMap(await load(), { as: Author })).toEqual({
    ...shown(),
    id: ID,
    portrait: btoa('png'),
  });
});

test("the schema's toJSON gives the same", async () => {
  expect(JSON.parse(JSON.stringify(await load()))).toEqual({
    ...shown(),
    id: ID,
    portrait: btoa('png'),
  });
});

test('an ObjectId is read as text, or through a codec', async () => {
  const author = await load();
  expect(map(author, defineMapping({ fields: { _id: String } }))).toEqual({ _id: ID });
  expect(map(ID, objectId)).toEqual(new ObjectId(ID));
  expect(toMap(map(author._id, objectId), { as: objectId })).toBe(ID);
  expect(() => map('a1', objectId)).toThrow('must be an ObjectId');
});

test('a reference is refused as a model until it is populated', async () => {
  const Credit = defineMapping({
    fields: { publisher: defineMapping({ fields: { name: String } }) },
  });
  const author = await load();
  expect(refusalOf(() => map(author, Credit))).toEqual(['publisher: invalid_type']);
  expect(refusalOf(() => toMap(author, { as: Credit }))).toEqual(['publisher: invalid_type']);
  await author.populate('publisher');
  expect(map(author, Credit)).toEqual({ publisher: { name: 'Quay Press' } });
});

test('validate looks into subdocuments', async () => {
  const author = await load();
  expect(validate(author, { as: Author })).toEqual([]);
  author.books[1].title = '';
  expect(summaryOf(validate(author, { as: Author }))).toEqual(['books.1.title: min_length']);
});

test.each([
  ['a field', { name: 'Ada', role: 'admin', id: PUBLISHER_ID }, { name: 'Ada' }],
  ['a nested path', { look: { theme: 'night' } }, { look: { theme: 'night', font: 'serif' } }],
  ['a subdocument', { address: { town: 'Rye' } }, { address: { town: 'Rye', street: 'Quay' } }],
  [
    'a mixed value',
    { settings: { theme: 'night' } },
    { settings: { theme: 'night', font: 'serif' } },
  ],
  ['an array', { books: [{ title: 'Reefs' }] }, { books: [{ title: 'Reefs' }] }],
  ['a map', { sales: { june: '4' } }, { sales: { june: 4 } }],
])('a patch of %s is saved', async (_name, body, changed) => {
  const before = await stored();
  await patch(await load(), body, { as: Author }).save();
  expect(await stored()).toEqual({ ...before, ...changed });
});

test('bytes are saved as a Buffer, since Mongoose refuses a plain Uint8Array', async () => {
  const body = { portrait: btoa('gif') };
  await expect(patch(await load(), body, { as: Author }).save()).rejects.toThrow('Cast to Buffer');
  const Portrait = defineMapping({
    fields: {
      portrait: {
        type: Uint8Array,
        transformer: (bytes) => Buffer.from(bytes),
        reverser: 'identity',
      },
    },
  });
  await patch(await load(), body, { as: Portrait }).save();
  expect(toMap(await load(), { as: Author }).portrait).toBe(btoa('gif'));
});

test.each([
  ['a field', { name: 'Ada' }, { role: 'banned' }, { name: 'Ada', role: 'banned' }],
  [
    'a nested path',
    { look: { theme: 'night' } },
    { 'look.font': 'mono' },
    { look: { theme: 'night', font: 'mono' } },
  ],
  [
    'a subdocument',
    { address: { town: 'Rye' } },
    { 'address.street': 'Mint' },
    { address: { town: 'Rye', street: 'Mint' } },
  ],
])('a patch of %s keeps what another writer saved beside it', async (_name, body, $set, both) => {
  const author = patch(await load(), body, { as: Author });
  await Authors.collection.updateOne({}, { $set });
  await author.save();
  expect(await stored()).toMatchObject(both);
});

test('a refused patch leaves nothing to save', async () => {
  const [author, before] = [await load(), await stored()];
  const body = { look: { theme: 'night' }, address: { town: 'Rye' }, name: 'I' };
  expect(refusalOf(() => patch(author, body, { as: Author }))).toEqual(['name: min_length']);
  expect(author.modifiedPaths()).toEqual([]);
  await author.save();
  expect(await stored()).toEqual(before);
});

test('patchAsync keeps a change that was made while it waited', async () => {
  const author = await load();
  const pending = patchAsync(author, { password: 'new' }, { as: Author });
  author.name = 'Ada';
  await (await pending).save();
  expect(await stored()).toMatchObject({ password: '#new', name: 'Ada' });
});
