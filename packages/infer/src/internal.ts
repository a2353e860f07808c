// What the other packages build on. None of it is public.
export { MAX_COLUMNS, tooWide } from './csv/column-limit.ts';
export { FileError, listed, quoted } from './csv/file-error.ts';
export { findLayout, isBlankRow, type Layout, SAMPLE_ROWS, SAMPLE_SIZE } from './csv/layout.ts';
export { faultOfRow, recordOfRow } from './csv/row-record.ts';
export { countLineEnds, parserOptions, type Row, RowCounter } from './csv/rows.ts';
export { DATES } from './csv/spellings/date-spelling.ts';
export { NUMBERS } from './csv/spellings/number-spelling.ts';
export type { Spelling } from './csv/spellings/spelling.ts';
export type { FieldType } from './inputs/field.ts';
export { quoteLongIntegers } from './inputs/long-integers.ts';
export { DEFAULT_SAMPLE_SIZE, LIMITS } from './limits.ts';
