export const STORAGES = [
  'class-transformer/cjs/storage.js',
  'class-transformer/esm5/storage.js',
  'class-transformer/esm2015/storage.js',
] as const;

export type ModuleName = 'class-validator' | 'class-transformer' | (typeof STORAGES)[number];
