import { clone, map, MapField, mapMany, patch, patchAsync, toMap, validate } from 'mapwright';
import { MinLength } from 'mapwright/validators';
import * as orm from 'typeorm';
import { afterAll, expect, test } from 'vitest';
import {
  AuthorDto,
  authorsDatabase,
  BIG_ID,
  BookDto,
  BOOKS,
  IDA,
  LOOK,
  Look,
} from './support/authors.ts';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

@orm.Entity('authors')
class Author {
  @orm.PrimaryColumn('bigint') @MapField({ type: String, only: 'out' }) id!: string;
  @orm.Column('text') @MapField(String) @MinLength(2) name!: string;
  @orm.Column('text')
  @MapField({ type: String, only: 'in', transformer: hashed })
  password!: string;
  @orm.Column('text') @MapField({ type: String, groups: ['admin'] }) role!: string;
  @orm.Column('timestamptz') @MapField(Date) joined!: Date;
  @orm.Column('jsonb') @MapField(Look) look!: typeof LOOK;
  @orm.OneToMany(() => Book, 'author') @MapField([() => Book]) books?: Book[];

  toJSON() {
    return toMap(this);
  }
}

@orm.Entity('books')
class Book {
  @orm.PrimaryGeneratedColumn() id!: number;
  @orm.Column('text') @MapField(String) @MinLength(2) title!: string;
  @orm.ManyToOne(() => Author, 'books') @orm.JoinColumn({ name: 'author_id' }) author!: Author;
}

@orm.Entity('books')
class LazyBook {
  @orm.PrimaryGeneratedColumn() id!: number;
  // A class field would hide the accessor that loads it.
  @orm.ManyToOne(() => Author, { lazy: true })
  @orm.JoinColumn({ name: 'author_id' })
  declare author: Promise<Author>;
}

class Credit {
  @MapField(AuthorDto) author!: AuthorDto;
}

const { url, query, storedAuthor } = await authorsDatabase();
const database = await new orm.DataSource({
  type: 'postgres',
  url,
  entities: [Author, Book, LazyBook],
}).initialize();
afterAll(() => database.destroy());

const authors = database.getRepository(Author);
const WITH_BOOKS = { relations: { books: true }, order: { books: { id: 'ASC' } } };
const load = (options = {}): Promise<Author> =>
  authors.findOneOrFail({ where: { id: BIG_ID }, ...options });

test('entities become DTOs, with the relations that were loaded', async () => {
  const dtos = mapMany(await authors.find(WITH_BOOKS), AuthorDto);
  expect(dtos[0]!.books![0]).toBeInstanceOf(BookDto);
  expect(toMap(dtos)).toEqual([{ ...IDA, books: BOOKS }]);
  expect(toMap(map(await load(), AuthorDto))).toEqual(IDA);
});

test('toJSON gives what toMap does, without the secrets', async () => {
  const author = await load(WITH_BOOKS);
  expect(JSON.parse(JSON.stringify(author))).toEqual({ ...IDA, look: LOOK, books: BOOKS });
  expect(toMap(author, { groups: ['admin'] }).role).toBe('member');
});

test('a relation that is only an id is not made into a model', async () => {
  const book = await database.manager.findOne(Book, { where: { id: 1 }, loadRelationIds: true });
  expect(refusalOf(() => map(book, Credit))).toEqual(['author: invalid_type']);
});

test('a lazy relation is refused until it is awaited', async () => {
  const { author } = await database.manager.findOneBy(LazyBook, { id: 1 });
  const loaded = await author;
  expect(refusalOf(() => map({ author }, Credit))).toEqual(['author: invalid_type']);
  expect(toMap(map({ author: loaded }, Credit))).toEqual({ author: IDA });
});

test('validate looks into a relation', async () => {
  const author = await load(WITH_BOOKS);
  expect(validate(author)).toEqual([]);
  author.books![1]!.title = '';
  expect(summaryOf(validate(author))).toEqual(['books.1.title: min_length']);
});

test('a patch saves what was sent and may be set', async () => {
  const [author, before] = [await load(), await storedAuthor()];
  await authors.save(patch(author, { id: '1', role: 'admin', look: { theme: 'night' } }));
  expect(await storedAuthor()).toEqual({ ...before, look: { theme: 'night', font: 'serif' } });
});

test('a refused patch leaves nothing to save', async () => {
  const [author, before] = [await load(), await storedAuthor()];
  expect(refusalOf(() => patch(author, { look: { theme: 'night' }, name: 'I' }))).toEqual([
    'name: min_length',
  ]);
  await authors.save(author);
  expect(await storedAuthor()).toEqual(before);
});

test('two patches at once are both saved', async () => {
  const author = await load();
  await Promise.all([patchAsync(author, { password: 'new' }), patchAsync(author, { name: 'Ada' })]);
  await authors.save(author);
  expect(await storedAuthor()).toMatchObject({ name: 'Ada', password: '#new' });
});

test('a clone is saved as a row of its own', async () => {
  const author = await load();
  const copy = patch(clone(author), { look: { font: 'mono' } });
  copy.id = '2';
  await authors.save([author, copy]);
  expect(await query('SELECT id, password, look FROM authors ORDER BY id')).toEqual([
    { id: '2', password: 'SECRET', look: { theme: 'day', font: 'mono' } },
    { id: BIG_ID, password: 'SECRET', look: LOOK },
  ]);
});

test('an id past 2^53 finds its row as text, and is refused once JSON.parse has rounded it', async () => {
  const { id } = map(JSON.parse(`{"id":"${BIG_ID}"}`), AuthorDto);
  expect(await authors.countBy({ id })).toBe(1);
  expect(refusalOf(() => map(JSON.parse(`{"id":${BIG_ID}}`), AuthorDto))).toEqual([
    'id: invalid_type',
  ]);
});
