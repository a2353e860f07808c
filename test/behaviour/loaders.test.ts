import {
  Column,
  defineMapping,
  type Loader,
  ManyToOne,
  mapAsync,
  MapField,
  mapMany,
  mapManyAsync,
  mapStream,
  OneToMany,
} from 'mapwright';
import { expect, test } from 'vitest';
import { asyncIssuesOf } from './support/failures.ts';
import { Album, ALBUM_TAGS, ALBUMS, Artist, ARTISTS, ids, Tag, TAGS } from './support/music.ts';

/** Loaders that answer as a database does, with new objects each time, and log what they are asked. */
function database() {
  const log: string[] = [];
  const loaderOf =
    (rows: Record<string, unknown>[]): Loader =>
    (keys, { columns, relation }) => {
      log.push(`${relation} ${columns.join()} in ${keys.join(' ')}`);
      const wanted = new Set(keys.map(String));
      return Promise.resolve(
        structuredClone(
          rows.filter((row) => wanted.has(columns.map((column) => row[column]).join())),
        ),
      );
    };
  return { log, loaderOf };
}

test('each relation asks once per level, for the keys that are not known yet', async () => {
  const { log, loaderOf } = database();
  const sources = [
    { type: Album, records: loaderOf(ALBUMS) },
    { type: Artist, records: loaderOf(ARTISTS) },
    { type: Tag, records: loaderOf(TAGS) },
    { alias: 'album_tags', records: loaderOf(ALBUM_TAGS) },
  ];
  const artists = await mapManyAsync(ARTISTS, Artist, {
    sources,
    groups: ['tags'],
    concurrency: 1,
  });
  expect(log).toEqual([
    'Artist.albums artist_id in 1 2 3',
    'Album.tags album_id in 10 11 12',
    'Album.tags id in 2 1',
  ]);
  expect(
    artists[1]!.albums!.map(({ id, artist, tags }) => [id, artist === artists[1], ids(tags)]),
  ).toEqual([
    [10, true, [2, 1]],
    [12, true, [2]],
  ]);
});

test('a record that is loaded again is the same instance, so cycles end', async () => {
  const { log, loaderOf } = database();
  const album = await mapAsync(ALBUMS[0], Album, {
    sources: [
      { type: Artist, records: loaderOf(ARTISTS) },
      { type: Album, records: loaderOf(ALBUMS) },
    ],
  });
  expect(log).toEqual(['Album.artist id in 2', 'Artist.albums artist_id in 2']);
  expect(album.artist!.albums!.map((each) => [each.id, each.artist === album.artist])).toEqual([
    [10, true],
    [12, true],
  ]);
});

test('a tree loads level by level, however its other fields wait', async () => {
  class Folder {
    @Column() id!: number;
    @MapField({
      src: 'id',
      only: 'in',
      transformer: (id) => new Promise<void>((resolve) => setTimeout(resolve, id % 3)),
    })
    slow?: unknown;
    @OneToMany(() => Folder, { inverseProperty: 'parent' }) children?: Folder[];
  }
  const { log, loaderOf } = database();
  const rows = [1, 2, 3, 4, 5, 6, 7].map((id) => ({ id, parent: id >> 1 }));
  const root = await mapAsync(rows[0], Folder, {
    sources: [{ type: Folder, records: loaderOf(rows) }],
  });
  expect(log.map((line) => line.split(' in ')[1])).toEqual(['1', '2 3', '4 5 6 7']);
  expect(root.children!.map(({ children }) => ids(children))).toEqual([
    [4, 5],
    [6, 7],
  ]);
});

test('a composite key arrives as an array, and null is never asked for', async () => {
  const { log, loaderOf } = database();
  const Rate = defineMapping({ fields: { value: Number } });
  const Sale = defineMapping({
    name: 'Sale',
    fields: {
      rate: ManyToOne(Rate, { property: ['land', 'year'], matchProperty: ['country', 'year'] }),
    },
  });
  const sales = [
    { land: 'AT', year: 2031 },
    { land: null, year: 2031 },
    { land: 'AT', year: '2031' },
  ];
  const mapped = await mapManyAsync(sales, Sale, {
    sources: [{ type: Rate, records: loaderOf([{ country: 'AT', year: 2031, value: 20 }]) }],
  });
  expect([log, mapped]).toEqual([
    ['Sale.rate country,year in AT,2031'],
    [{ rate: { value: 20 } }, { rate: null }, { rate: { value: 20 } }],
  ]);
});

test('a loader that gives more than was asked for does not repeat children', async () => {
  const sources = [
    { type: Album, records: () => structuredClone(ALBUMS) },
    { type: Artist, records: () => structuredClone(ARTISTS) },
  ];
  expect(
    (await mapManyAsync(ALBUMS, Album, { sources })).map(({ artist }) => ids(artist!.albums)),
  ).toEqual([[10, 12], [11], [10, 12]]);
});

test('a chain of 20,000 levels loads', async () => {
  class Step {
    @Column() id!: number;
    @ManyToOne(() => Step, { property: 'next_id' }) next?: Step | null;
  }
  const records: Loader = ([id]) => Promise.resolve(id < 20_000 ? [{ id, next_id: id + 1 }] : []);
  let length = 0;
  for (
    let step: Step | null | undefined = await mapAsync({ id: 0, next_id: 1 }, Step, {
      sources: [{ type: Step, records }],
    });
    step;
    step = step.next
  )
    length++;
  expect(length).toBe(20_000);
});

test('bad records are issues, and a failing loader is not', async () => {
  const Post = defineMapping({ fields: { tag: ManyToOne(Tag, { property: 'tag_id' }) } });
  const mapWith = (records: Loader) =>
    mapAsync({ tag_id: 1 }, Post, { sources: [{ type: Tag, records }] });
  expect(await asyncIssuesOf(mapWith(() => [{ id: 1 }]))).toEqual(['required at Tag.0.label']);
  expect(await asyncIssuesOf(mapWith(() => [TAGS[0], { id: '1' }]))).toEqual([
    'duplicate_key at Tag.1.id',
  ]);
  const outage = new Error('connection lost');
  await expect(mapWith(() => Promise.reject(outage))).rejects.toBe(outage);
  await expect(mapWith(() => ({ rows: [] }) as never)).rejects.toThrow(
    'must give an array of records, and gave object',
  );
});

test('a sync call takes a sync loader, and names the async call for any other', async () => {
  const sourcesOf = (records: Loader) => ({ sources: [{ type: Album, records }] });
  expect(
    ids(
      mapMany(
        ARTISTS,
        Artist,
        sourcesOf(() => ALBUMS),
      )[0]!.albums,
    ),
  ).toEqual([11]);
  expect(() =>
    mapMany(
      ARTISTS,
      Artist,
      sourcesOf(() => Promise.resolve([])),
    ),
  ).toThrow(/loader of Album.*mapManyAsync/);
  await expect(
    mapStream(
      ARTISTS,
      Artist,
      sourcesOf(() => []),
    ).next(),
  ).rejects.toThrow('for every record');
});

const Bay = defineMapping({ fields: { id: Number } });
const Crate = defineMapping({
  fields: { bayId: Number, bay: ManyToOne(Bay, { property: 'bayId' }) },
});

test('a loader gets keys in the type of their property', async () => {
  const records = (keys: number[]) => [{ id: 1 }, { id: 2 }].filter(({ id }) => keys.includes(id));
  const crates = await mapManyAsync([{ bayId: ' 1' }, { bayId: '2' }], Crate, {
    sources: [{ type: Bay, records }],
  });
  expect(crates.map(({ bay }) => bay)).toEqual([{ id: 1 }, { id: 2 }]);
});

test('a loader that gives a Map is refused', async () => {
  const sources = [{ type: Bay, records: () => new Map([[1, { id: 1 }]]) }];
  await expect(mapAsync({ bayId: 1 }, Crate, { sources })).rejects.toThrow('not a Map');
});
