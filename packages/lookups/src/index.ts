export { Dictionary, type DictionaryOptions } from './dictionary/dictionary.ts';
export { batched } from './loading/batched.ts';
export { type Cached, cached } from './loading/cached.ts';
export { lookup } from './lookup/lookup.ts';
