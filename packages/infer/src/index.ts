export { FileError } from '@mapwright/csv';
export { describeFields, type FieldDescription } from './describe-fields.ts';
export { inferMapping, inferMappingAsync } from './infer-mapping.ts';
export type { Inference, InferredMapping } from './inference.ts';
export type { InferInput } from './inputs/read-input.ts';
export type { InferAsyncOptions, InferOptions, Score, Scorer } from './options.ts';
