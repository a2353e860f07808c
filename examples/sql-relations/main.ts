import { isDeepStrictEqual } from 'node:util';
import { toMap } from 'mapwright';
import { openCatalogue } from './database.ts';
import { fromLoaders, fromOneJoin, fromResultSets, type Query } from './three-ways.ts';

const database = await openCatalogue();
const query: Query = async (sql, parameters) => (await database.query(sql, parameters)).rows;

const artists = await fromResultSets(query);
console.dir(toMap(artists[1], { include: ['albums.tracks.genre'] }), { depth: null });
console.log('One JOIN gives the same graph:', isDeepStrictEqual(await fromOneJoin(query), artists));
console.log('Loaders give the same graph:', isDeepStrictEqual(await fromLoaders(query), artists));
await database.close();
