import { defineMapping, MapField } from 'mapwright';
import { beforeEach } from 'vitest';
import { ENGINES, runInPostgres } from '../../databases/support/engines.ts';

/** 2^53 + 1, the first integer that a number cannot hold. */
export const BIG_ID = '9007199254740993';

export const Look = defineMapping({ fields: { theme: String, font: String } });

export class BookDto {
  @MapField(String) title!: string;
}

export class AuthorDto {
  @MapField(String) id!: string;
  @MapField(String) name!: string;
  @MapField(Date) joined!: Date;
  @MapField([BookDto]) books?: BookDto[];
}

/** What an entity or a DTO shows of the stored author. */
export const IDA = { id: BIG_ID, name: 'Ida', joined: '2031-05-06T07:00:00.000Z' };
export const LOOK = { theme: 'day', font: 'serif' };
export const BOOKS = [{ title: 'Tides' }, { title: 'Dunes' }];

/** A database that has one author with two books at the start of each test. */
export async function authorsDatabase() {
  const url = await ENGINES.postgres(`
    CREATE TABLE authors (
      id BIGINT PRIMARY KEY, name TEXT, password TEXT, role TEXT, joined TIMESTAMPTZ, look JSONB);
    CREATE TABLE books (id SERIAL PRIMARY KEY, title TEXT, author_id BIGINT REFERENCES authors)`);
  const query = (sql: string) => runInPostgres(url, sql);
  beforeEach(() =>
    query(`
      TRUNCATE authors, books RESTART IDENTITY;
      INSERT INTO authors
        VALUES (${BIG_ID}, 'Ida', 'SECRET', 'member', '${IDA.joined}', '${JSON.stringify(LOOK)}');
      INSERT INTO books (title, author_id) VALUES ('Tides', ${BIG_ID}), ('Dunes', ${BIG_ID})`),
  );
  const storedAuthor = async () => (await query('SELECT * FROM authors'))[0];
  return { url, query, storedAuthor };
}
