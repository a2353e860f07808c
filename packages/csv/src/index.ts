// What is known about tables without a file system. Only `FileError` and `FieldType` are public.
export { MAX_COLUMNS, tooWide } from './column-limit.ts';
export { FileError, listed, quoted, reasonOf } from './file-error.ts';
export { findLayout, isBlankRow, type Layout, SAMPLE_ROWS, SAMPLE_SIZE } from './layout.ts';
export { type CsvTable, readCsvText } from './read-csv-text.ts';
export { faultOfRow, recordOfRow } from './row-record.ts';
export { DEFAULT_SAMPLE_SIZE, type FieldType, MAX_SAMPLE_SIZE } from './samples.ts';
export { isCurrencyCode } from './spellings/currencies.ts';
export { DATES } from './spellings/date-spelling.ts';
export { respellFlag } from './spellings/flag-spelling.ts';
export { NUMBERS } from './spellings/number-spelling.ts';
export { respell } from './spellings/respell.ts';
export type { Spelling } from './spellings/spelling.ts';
export { countLineEnds, type Row, Tokenizer } from './tokenizer.ts';
