export { FileError, quoted } from './csv/file-error.ts';
export { findLayout, isBlankRow, type Layout, SAMPLE_ROWS, SAMPLE_SIZE } from './csv/layout.ts';
export { faultOfRow, recordOfRow } from './csv/row-record.ts';
export { countLineEnds, parserOptions, type Row, RowCounter } from './csv/rows.ts';
export { DATES } from './csv/spellings/date-spelling.ts';
export { NUMBERS } from './csv/spellings/number-spelling.ts';
export type { Spelling } from './csv/spellings/spelling.ts';
export { quoteLongIntegers } from './inputs/long-integers.ts';
