import { clone, defineMapping, map, MapField, patch, patchAsync, toMap, validate } from 'mapwright';
import { MinLength } from 'mapwright/validators';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { afterAll, expect, test } from 'vitest';
import { AuthorDto, authorsDatabase, BIG_ID, BOOKS, IDA, LOOK, Look } from './support/authors.ts';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

// Without `declare`, a class field would hide the accessor that Sequelize defines.
class Book extends Model {
  @MapField(String) @MinLength(2) declare title: string;
}

class Author extends Model {
  @MapField({ type: String, only: 'out' }) declare id: string;
  @MapField(String) @MinLength(2) declare name: string;
  @MapField({ type: String, only: 'in', transformer: hashed }) declare password: string;
  @MapField({ type: String, groups: ['admin'] }) declare role: string;
  @MapField(Date) declare joined: Date;
  @MapField(Look) declare look: typeof LOOK;
  @MapField({ type: [Book], only: 'out' }) declare books?: Book[];

  toJSON() {
    return toMap(this);
  }
}

const { url, query, storedAuthor } = await authorsDatabase();
const sequelize = new Sequelize(url, { logging: false, define: { timestamps: false } });
afterAll(() => sequelize.close());

const { BIGINT, DATE, JSONB, TEXT } = DataTypes;
Author.init(
  {
    id: { type: BIGINT, primaryKey: true },
    name: TEXT,
    password: TEXT,
    role: TEXT,
    joined: DATE,
    look: JSONB,
  },
  { sequelize, tableName: 'authors' },
);
Book.init({ title: TEXT }, { sequelize, tableName: 'books' });
Author.hasMany(Book, { as: 'books', foreignKey: 'author_id' });

const WITH_BOOKS = { include: 'books', order: [['books', 'id', 'ASC']] };
const load = (options = {}): Promise<Author> => Author.findByPk(BIG_ID, options);

test('an instance becomes a DTO, with the associations that were included', async () => {
  expect(toMap(map(await load(WITH_BOOKS), AuthorDto))).toEqual({ ...IDA, books: BOOKS });
  expect(toMap(map(await load(), AuthorDto))).toEqual(IDA);
});

test('toJSON gives what toMap does, without the secrets', async () => {
  expect(JSON.parse(JSON.stringify(await load(WITH_BOOKS)))).toEqual({
    ...IDA,
    look: LOOK,
    books: BOOKS,
  });
});

test('instances in an untyped field keep their secrets, in an undecorated wrapper too', async () => {
  class Page {
    constructor(readonly found: unknown) {}
  }
  const Reply = defineMapping({ fields: { data: {} } });
  const written = toMap({ data: new Page(await Author.findAndCountAll()) }, { as: Reply });
  expect(written).toEqual({ data: { found: { count: 1, rows: [{ ...IDA, look: LOOK }] } } });
});

test("unknownKeys: 'keep' neither shows nor takes what is stored behind the accessors", async () => {
  const author = await load();
  const options = { unknownKeys: 'keep' } as const;
  expect(JSON.stringify(toMap(author, options))).not.toContain('SECRET');
  expect(patch(author, { dataValues: { role: 'admin' } }, options).role).toBe('member');
});

test('validate looks into an association', async () => {
  const author = await load(WITH_BOOKS);
  expect(validate(author)).toEqual([]);
  author.books![1]!.title = '';
  expect(summaryOf(validate(author))).toEqual(['books.1.title: min_length']);
});

test('a mapped instance is inserted', async () => {
  await map({ title: 'Reefs', id: 1 }, Book).save();
  expect(await query('SELECT title FROM books WHERE id = 3')).toEqual([{ title: 'Reefs' }]);
});

test('a patch marks only what was sent and may be set', async () => {
  const author = patch(await load(), { id: '1', role: 'admin', name: 'Ada' });
  expect(author.changed()).toEqual(['name']);
  await query(`UPDATE authors SET role = 'editor'`);
  await author.save();
  expect(await storedAuthor()).toMatchObject({ id: BIG_ID, name: 'Ada', role: 'editor' });
});

test('a patch inside a JSON column is saved', async () => {
  const author = patch(await load(), { look: { theme: 'night' } });
  await author.save();
  expect((await storedAuthor()).look).toEqual({ theme: 'night', font: 'serif' });
});

test('a patch with the stored values marks nothing', async () => {
  const author = patch(await load(), { name: 'Ida', joined: IDA.joined, look: { theme: 'day' } });
  expect(author.changed()).toBe(false);
});

test('a refused patch marks nothing', async () => {
  const author = await load();
  expect(refusalOf(() => patch(author, { look: { theme: 'night' }, name: 'I' }))).toEqual([
    'name: min_length',
  ]);
  expect([author.changed(), author.look]).toEqual([false, LOOK]);
});

test('patchAsync keeps a change that was made while it waited', async () => {
  const author = await load();
  const pending = patchAsync(author, { password: 'new', look: { theme: 'night' } });
  author.role = 'banned';
  await (await pending).save();
  expect(await storedAuthor()).toMatchObject({
    password: '#new',
    role: 'banned',
    look: { theme: 'night', font: 'serif' },
  });
});

test('a clone is patched and saved without touching the original', async () => {
  const author = await load();
  await patch(clone(author), { name: 'Ada' }).save();
  expect([author.name, author.changed()]).toEqual(['Ida', false]);
  expect(await storedAuthor()).toMatchObject({ id: BIG_ID, name: 'Ada', look: LOOK });
});
