export { isDatabaseUrl } from './databases/connect.ts';
export { withoutPassword } from './databases/passwords.ts';
export type { Entry, FileShape } from './read/entry.ts';
export { mapBatches } from './read/map-batches.ts';
export { readBatches } from './read/read-batches.ts';
