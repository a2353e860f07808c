// What the other packages build on. None of it is public.
export { isDatabaseUrl } from './databases/connect.ts';
export { withoutPassword } from './databases/passwords.ts';
export { FILE_FORMATS, formatByName } from './file-format.ts';
export type { Entry, FileShape } from './read/entry.ts';
export { jsonEntry } from './read/formats/json-value.ts';
export { mapBatches } from './read/map-batches.ts';
export { readBatches } from './read/read-batches.ts';
export { decodeText } from './read/text/decode-text.ts';
export { columnsOfType } from './write/columns-of-type.ts';
export { type Encoder, jsonLinesEncoder } from './write/encoder.ts';
export { type FileOutput, withSink } from './write/sink.ts';
export { encoderFor, writeAnyValue } from './write/write-records.ts';
