import {
  defineMapping,
  ManyToMany,
  ManyToOne,
  map,
  mapMany,
  mapManyAsync,
  mapStream,
  OneToMany,
  type Type,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, issuesOf, mappingErrorOf } from './support/failures.ts';

const Book = defineMapping({
  name: 'Book',
  fields: { id: Number, authorId: Number, title: String },
});
const Author = defineMapping({
  name: 'Author',
  fields: { id: Number, books: OneToMany(Book, { inverseProperty: 'authorId' }) },
});
const Loan = defineMapping({
  name: 'Loan',
  fields: { bookId: Number, book: ManyToOne(Book, { property: 'bookId' }) },
});
const books = (...records: object[]) => ({ sources: [{ type: Book, records }] });

describe('a declared key that no record has', () => {
  test('is an issue in a source, in the input, and in what a loader gives', async () => {
    expect(
      mappingErrorOf(() => map({ id: 1 }, Author, books({ id: 1 }, { id: 2 }))).message,
    ).toContain('Book[0].authorId: is a key of Author.books, and no record has it');
    expect(issuesOf(() => map({ bookId: 1 }, Loan, books({ title: 'Ebb' })))).toEqual([
      'required at Book.0.id',
    ]);
    expect(issuesOf(() => mapMany([{}, {}], Author, books()))).toEqual(['required at 0.id']);
    const sources = [{ type: Book, records: () => Promise.resolve([{ id: 1 }]) }];
    expect(await asyncIssuesOf(mapManyAsync([{ id: 1 }], Author, { sources }))).toEqual([
      'required at Book.0.authorId',
    ]);
  });

  test('is an issue on either side of a link table', () => {
    const Link = defineMapping({ name: 'Link', fields: { shelfId: Number, bookId: Number } });
    const Shelf = defineMapping({
      fields: {
        id: Number,
        books: ManyToMany(Book, { through: Link, from: 'shelfId', to: 'bookId' }),
      },
    });
    const withLink = (link: object) => () =>
      map({ id: 1 }, Shelf, {
        sources: [...books({ id: 1 }).sources, { type: Link, records: [link] }],
      });
    expect(issuesOf(withLink({ shelfId: 1 }))).toEqual(['required at Link.0.bookId']);
    expect(issuesOf(withLink({ bookId: 1 }))).toEqual(['required at Link.0.shelfId']);
  });

  test("is fine for the input's own reference, unless the record spells it otherwise", () => {
    expect(map({}, Loan, books({ id: 1 })).book).toBeNull();
    expect(() => map({ book_id: 1 }, Loan, books({ id: 1 }))).toThrow(
      'bookId: is a key of Loan.book, and no record has it; did you mean "book_id"?',
    );
  });

  test('is fine in a tree of roots, with a default, and where the key is null or in a later record', () => {
    const Folder: Type<object> = defineMapping({
      fields: {
        id: Number,
        parentId: Number,
        inner: OneToMany(() => Folder, { inverseProperty: 'parentId' }),
      },
    });
    expect(mapMany([{ id: 1 }], Folder)).toEqual([{ id: 1, inner: [] }]);
    const Task = defineMapping({ fields: { ownerId: { type: Number, default: null } } });
    const Owner = defineMapping({
      fields: { id: Number, tasks: OneToMany(Task, { inverseProperty: 'ownerId' }) },
    });
    expect(map({ id: 1 }, Owner, { sources: [{ type: Task, records: [{}] }] }).tasks).toEqual([]);
    expect(map({ id: 1 }, Author, books({ authorId: null })).books).toEqual([]);
    expect(map({ id: 1 }, Author, books({}, { authorId: 1 })).books).toEqual([{ authorId: 1 }]);
  });

  test('is searched for once in a stream', async () => {
    async function readsFor(count: number): Promise<number> {
      let reads = 0;
      const watched = {
        get authorId() {
          reads++;
          return undefined;
        },
      };
      const authors = Array.from({ length: count }, () => ({ id: 1 }));
      for await (const author of mapStream(authors, Author, books({}, watched, { authorId: 1 })))
        expect(author.books).toHaveLength(1);
      return reads;
    }
    expect(await readsFor(20)).toBe(await readsFor(1));
  });
});

describe('a prefix that no column has', () => {
  const Writer = defineMapping({
    name: 'Writer',
    fields: { id: Number, books: OneToMany(Book, { prefix: 'book' }) },
  });
  const Review = defineMapping({ name: 'Review', fields: { book: ManyToOne(Book) } });

  test('is an issue where the row has another separator', () => {
    expect(() => mapMany([{ id: 1, book_id: 2 }], Writer)).toThrow(
      `[0]["book.id"]: is absent, but the row has book_id; give Writer.books separator: '_'`,
    );
    expect(() => map({ book__title: 'Ebb' }, Review)).toThrow("separator: '__'");
  });

  test('is an issue where a join with a source was meant', () => {
    expect(() => map({ book_id: 1 }, Review, books({ id: 1 }))).toThrow(
      "give Review.book property: 'book_id'",
    );
  });

  test("is fine for a query without the JOIN, and beside the model's own columns", () => {
    expect(mapMany([{ id: 1 }], Writer)).toEqual([{ id: 1 }]);
    expect(map({ book_id: 1 }, Review)).toEqual({});
    const Quote = defineMapping({ fields: { book_title: String, book: ManyToOne(Book) } });
    expect(map({ book_title: 'Ebb' }, Quote)).toEqual({ book_title: 'Ebb' });
  });
});
