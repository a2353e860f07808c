import { mapFile, writeRecords } from 'mapwright/node';
import { Member } from './member.ts';

// The file has a title, semicolons, headers in another case, decimal commas and one bad row.
const faults: string[] = [];
const members = mapFile(new URL('members.csv', import.meta.url), Member, {
  onError: (error) => faults.push(error.message),
});
const count = await writeRecords(members, process.stdout, { format: 'csv' });
console.log(`\nImported ${count} members, and skipped:\n${faults.join('\n')}`);
