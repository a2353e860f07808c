/** What a field holds. Text counts as a number, a boolean or a date if every sample converts without loss. */
export type FieldType =
  | 'string'
  | 'integer'
  | 'number'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'array'
  | 'object'
  | 'unknown';

/** The rows of a file or a table that stand for all of them. */
export const DEFAULT_SAMPLE_SIZE = 1000;
export const MAX_SAMPLE_SIZE = 100_000;
