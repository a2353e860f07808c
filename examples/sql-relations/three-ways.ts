import { type Loader, mapMany, mapManyAsync } from 'mapwright';
import { Album, Artist, Genre, Track } from './models.ts';

export type Query = (sql: string, parameters?: unknown[]) => Promise<unknown[]>;

export async function fromResultSets(query: Query): Promise<Artist[]> {
  return mapMany(await query('select * from artist order by id'), Artist, {
    sources: [
      { type: Album, records: await query('select * from album order by id') },
      { type: Track, records: await query('select * from track order by id') },
      { type: Genre, records: await query('select * from genre') },
    ],
  });
}

export async function fromOneJoin(query: Query): Promise<Artist[]> {
  const rows = await query(`
    select artist.*,
      album.id "album.id", album.artist_id "album.artist_id", album.title "album.title", album.released "album.released",
      track.id "album.track.id", track.title "album.track.title", track.price "album.track.price",
      genre.id "album.track.genre.id", genre.name "album.track.genre.name"
    from artist
      left join album on album.artist_id = artist.id
      left join track on track.album_id = album.id
      left join genre on genre.id = track.genre_id
    order by artist.id, album.id, track.id
  `);
  return mapMany(rows, Artist, { source: 'join' });
}

export async function fromLoaders(query: Query): Promise<Artist[]> {
  const loader =
    (sql: string): Loader =>
    (keys) =>
      query(sql, [keys.map(String)]);
  return mapManyAsync(await query('select * from artist order by id'), Artist, {
    sources: [
      { type: Album, records: loader('select * from album where artist_id = any($1) order by id') },
      { type: Track, records: loader('select * from track where album_id = any($1) order by id') },
      { type: Genre, records: loader('select * from genre where id = any($1)') },
    ],
  });
}
