import * as orm from '@mikro-orm/core';
import { MikroORM } from '@mikro-orm/postgresql';
import { defineMapping, map, MapField, patch, patchAsync, toMap, validate } from 'mapwright';
import { ArrayMaxSize, MinLength } from 'mapwright/validators';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { AuthorDto, authorsDatabase, BIG_ID, BOOKS, IDA, LOOK, Look } from './support/authors.ts';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

@orm.Entity({ tableName: 'authors' })
class Author {
  @orm.PrimaryKey({ type: 'bigint' }) @MapField({ type: BigInt, only: 'out' }) id!: bigint;
  @orm.Property({ type: 'text' }) @MapField(String) @MinLength(2) name!: string;
  @orm.Property({ type: 'text' })
  @MapField({ type: String, only: 'in', transformer: hashed })
  password!: string;
  @orm.Property({ type: 'text' }) @MapField({ type: String, groups: ['admin'] }) role!: string;
  @orm.Property({ type: 'Date' }) @MapField(Date) joined!: Date;
  @orm.Property({ type: 'json' }) @MapField(Look) look!: typeof LOOK;

  @orm.OneToMany(() => Book, 'author', { orphanRemoval: true, orderBy: { id: 'asc' } })
  @MapField({ type: [() => Book], rules: [ArrayMaxSize(2)] })
  books = new orm.Collection(this);
}

@orm.Entity({ tableName: 'books' })
class Book {
  @orm.PrimaryKey({ type: 'integer' }) id!: number;
  @orm.Property({ type: 'text' }) @MapField(String) @MinLength(2) title!: string;
  @orm.ManyToOne(() => Author) author!: Author;
}

const { url, query, storedAuthor } = await authorsDatabase();
const database = await MikroORM.init({ clientUrl: url, entities: [Author, Book] });
afterAll(() => database.close());

const em = database.em.fork();
beforeEach(() => em.clear());

const WITH_BOOKS = { populate: ['books'] };
const load = (options = {}): Promise<Author> => em.findOneOrFail(Author, BIG_ID, options);

test('an entity with a loaded collection becomes a DTO', async () => {
  expect(toMap(map(await load(WITH_BOOKS), AuthorDto))).toEqual({ ...IDA, books: BOOKS });
});

test('toMap writes the collection and a bigint id, and no secret', async () => {
  expect(toMap(await load(WITH_BOOKS))).toEqual({ ...IDA, look: LOOK, books: BOOKS });
});

test('a collection that is not loaded is an issue, and not an empty list', async () => {
  const author = await load();
  expect(refusalOf(() => map(author, AuthorDto))).toEqual(['books: transformer_failed']);
  expect(refusalOf(() => toMap(author))).toEqual(['books: transformer_failed']);
});

test('a mapping without the collection does not need it', async () => {
  const Summary = defineMapping({ extends: AuthorDto, omit: ['books'] });
  expect(toMap(map(await load(), Summary), { as: Summary })).toEqual(IDA);
});

test('a reference that is not loaded has only its id, which `required` reports', async () => {
  const Named = defineMapping({ required: true, fields: { id: String, name: String } });
  const Credit = defineMapping({ fields: { author: Named } });
  const book = await em.findOneOrFail(Book, 1);
  expect(refusalOf(() => map(book, Credit))).toEqual(['author.name: required']);
  await em.populate(book, ['author']);
  expect(map(book, Credit)).toEqual({ author: { id: BIG_ID, name: 'Ida' } });
});

test('the entity of a Ref is read through `$`', async () => {
  const author = orm.ref(await load(WITH_BOOKS));
  const Credit = defineMapping({ fields: { author: { src: 'author.$', type: AuthorDto } } });
  expect(toMap(map({ author }, Credit).author!)).toEqual({ ...IDA, books: BOOKS });
});

test('validate checks a collection and its items', async () => {
  const author = await load(WITH_BOOKS);
  expect(validate(author)).toEqual([]);
  author.books[1].title = '';
  expect(summaryOf(validate(author))).toEqual(['books.1.title: min_length']);
  author.books[1].title = 'Dunes';
  author.books.add(map({ title: 'Reefs' }, Book));
  expect(summaryOf(validate(author))).toEqual(['books: array_max_size']);
});

test('a patch flushes what was sent and may be set, though a collection is not loaded', async () => {
  const [author, before] = [await load(), await storedAuthor()];
  patch(author, { id: '1', role: 'admin', look: { theme: 'night' } });
  await query(`UPDATE authors SET name = 'Ada'`);
  await em.flush();
  expect(await storedAuthor()).toEqual({
    ...before,
    name: 'Ada',
    look: { theme: 'night', font: 'serif' },
  });
});

test('a patch refills a collection, so that its rows are replaced', async () => {
  const author = await load(WITH_BOOKS);
  const { books } = author;
  patch(author, { books: [{ title: 'Reefs' }] });
  expect(author.books).toBe(books);
  await em.flush();
  expect(await query('SELECT title, author_id FROM books')).toEqual([
    { title: 'Reefs', author_id: BIG_ID },
  ]);
});

test('a patch of a collection that is not loaded is refused', async () => {
  const [author, before] = [await load(), await storedAuthor()];
  expect(refusalOf(() => patch(author, { name: 'Ada', books: [{ title: 'Reefs' }] }))).toEqual([
    'books: transformer_failed',
  ]);
  await em.flush();
  expect(await storedAuthor()).toEqual(before);
  expect(await query('SELECT title FROM books ORDER BY id')).toEqual(BOOKS);
});

test('a refused patch leaves the collection and its rows', async () => {
  const author = await load(WITH_BOOKS);
  expect(refusalOf(() => patch(author, { books: [], name: 'I' }))).toEqual(['name: min_length']);
  await em.flush();
  expect(await query('SELECT title FROM books ORDER BY id')).toEqual(BOOKS);
});

test('patchAsync keeps a change that was made while it waited', async () => {
  const author = await load();
  const pending = patchAsync(author, { password: 'new' });
  author.role = 'banned';
  await pending;
  await em.flush();
  expect(await storedAuthor()).toMatchObject({ password: '#new', role: 'banned' });
});
