import { map, mapMany, MappingError, toMap } from 'mapwright';
import { differences } from './differences.ts';
import { IssuesEvent } from './models.ts';
import { EVENTS } from './payloads.ts';

console.log('GitHub webhook payloads, mapped to classes and written back:\n');
for (const { name, type, options, payloads } of EVENTS) {
  const events = mapMany(payloads, type, options);
  const changed = differences(toMap(events, options), payloads);
  console.log(
    `${name}: ${events.length} x ${type.name}, ${changed.length} values changed on the way back`,
  );
  console.log(`  ${events[0]!.summary()}`);
  if (changed.length > 0) process.exitCode = 1;
}

console.log('\nA damaged payload:\n');
const [payload] = EVENTS[0]!.payloads;
const issue = { ...payload!.issue, number: 0, created_at: '2019-04-31', labels: [{ name: 'bug' }] };
try {
  map({ ...payload, issue }, IssuesEvent);
} catch (error) {
  if (!(error instanceof MappingError)) throw error;
  console.log(error.message);
}
