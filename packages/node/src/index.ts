export { DatabaseError } from './databases/database-error.ts';
export {
  describeTable,
  type DescribeTableOptions,
  listTables,
  type TableDescription,
} from './databases/describe-table.ts';
