import { tryMap } from 'mapwright';
import { userModel } from '../contenders/mapwright/models.ts';
import { median } from '../median.ts';
import { users } from '../records.ts';
import { millisecondsOf, report } from './probe.ts';

const User = userModel(true);
const records = users();
const badRecords = records.map((record) => ({ ...record, user_id: 'none' }));

function timeFor(list: unknown[], isOk: boolean): number {
  const million = Array.from({ length: 1_000_000 }, (_, index) => list[index % list.length]);
  if (tryMap(million, [User]).ok !== isOk)
    throw new Error('The input is not what it is meant to be.');
  return median(Array.from({ length: 7 }, () => millisecondsOf(() => tryMap(million, [User]))));
}

const [bad, good] = [timeFor(badRecords, false), timeFor(records, true)];
report({
  title: 'Refusing a million bad items, against mapping a million good ones',
  value: `${(bad / good).toFixed(3)}x (${bad.toFixed(1)} ms)`,
  target: 'at once',
  isMet: bad / good < 0.1,
});
