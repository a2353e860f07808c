import { toMap } from 'mapwright';
import { afterAll, expect, test } from 'vitest';
import { openCatalogue } from './database.ts';
import { fromLoaders, fromOneJoin, fromResultSets } from './three-ways.ts';

const database = await openCatalogue();
afterAll(() => database.close());

const ambient = { id: 1, name: 'Ambient' };
const CATALOGUE = [
  {
    id: 0,
    name: 'Drone Unit',
    albums: [
      {
        id: '11',
        artist_id: 0,
        title: 'Hum',
        released: '2029-11-20',
        tracks: [
          { id: 2, title: 'Fifty Hertz', price: 1.49, genre: ambient },
          { id: 4, title: 'Sixty Hertz', price: 0, genre: null },
        ],
      },
    ],
  },
  {
    id: 1,
    name: 'Low Tide',
    albums: [
      { id: '12', artist_id: 1, title: 'Flow', released: null, tracks: [] },
      {
        id: '9007199254740993',
        artist_id: 1,
        title: 'Ebb',
        released: '2030-03-01',
        tracks: [
          { id: 1, title: 'Mudflat', price: 0.99, genre: { id: 2, name: 'Folk' } },
          { id: 3, title: 'Slack Water', price: 0.99, genre: ambient },
        ],
      },
    ],
  },
  { id: 2, name: 'Unsigned', albums: [] },
];

test.each([
  ['result sets', fromResultSets, 4],
  ['one JOIN', fromOneJoin, 1],
  ['loaders', fromLoaders, 4],
])('the catalogue from %s', async (_name, build, expectedQueries) => {
  let queries = 0;
  const artists = await build(async (sql, parameters) => {
    queries++;
    return (await database.query(sql, parameters)).rows;
  });
  expect(toMap(artists, { include: ['albums.tracks.genre'] })).toEqual(CATALOGUE);
  expect(queries).toBe(expectedQueries);

  const [hum, , ebb] = artists.flatMap(({ albums }) => albums);
  expect(ebb!.artist).toBe(artists[1]);
  expect(hum!.tracks[0]!.genre).toBe(ebb!.tracks[1]!.genre);
});
