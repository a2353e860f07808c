export { DatabaseError } from './databases/database-error.ts';
export {
  describeTable,
  type DescribeTableOptions,
  listTables,
  type TableDescription,
} from './databases/describe-table.ts';
export { FileError } from '@mapwright/csv';
export type { FileInput } from './read/input.ts';
export { mapFile, type MapFileOptions } from './read/map-file.ts';
export type { ReadOptions } from './read/options.ts';
export { readRecords } from './read/read-records.ts';
export type { FileOutput } from './write/sink.ts';
export { type WriteOptions, writeRecords } from './write/write-records.ts';
