import { Readable } from 'node:stream';
import { mapStream } from 'mapwright';
import { userModel } from '../contenders/mapwright/models.ts';
import { users } from '../records.ts';
import { liveBytes, report } from './probe.ts';

const COUNT = 5_000_000;
const records = users();

function* endless() {
  for (let index = 0; index < COUNT; index++)
    yield { ...records[index % records.length], user_id: index };
}

const heaps: number[] = [];
let count = 0;
const { signal } = new AbortController();
for await (const user of mapStream(Readable.from(endless()), userModel(true), { signal })) {
  if (user && ++count % (COUNT / 10) === 0) heaps.push(liveBytes());
}
const growth = Math.max(...heaps) / heaps[0]!;

report({
  title: 'Live heap while streaming 5 million records, highest against the first 500,000',
  value: `${growth.toFixed(2)}x (${(Math.max(...heaps) / 1e6).toFixed(1)} MB)`,
  target: 'flat',
  isMet: count === COUNT && growth < 1.1,
});
