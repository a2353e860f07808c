import { PGlite } from '@electric-sql/pglite';

/** A small catalogue in an in-process PostgreSQL. One artist has no album, and one album no track. */
export async function openCatalogue(): Promise<PGlite> {
  const database = new PGlite();
  await database.exec(`
    create table artist (id int primary key, name text not null);
    create table genre (id int primary key, name text not null);
    create table album (id bigint primary key, artist_id int references artist, title text not null, released date);
    create table track (id int primary key, album_id bigint references album, genre_id int references genre, title text not null, price numeric(4, 2));

    insert into artist values (0, 'Drone Unit'), (1, 'Low Tide'), (2, 'Unsigned');
    insert into genre values (1, 'Ambient'), (2, 'Folk');
    insert into album values (9007199254740993, 1, 'Ebb', '2030-03-01'), (11, 0, 'Hum', '2029-11-20'), (12, 1, 'Flow', null);
    insert into track values
      (1, 9007199254740993, 2, 'Mudflat', 0.99), (2, 11, 1, 'Fifty Hertz', 1.49),
      (3, 9007199254740993, 1, 'Slack Water', 0.99), (4, 11, null, 'Sixty Hertz', 0);
  `);
  return database;
}
