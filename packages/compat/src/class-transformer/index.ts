// The entry for runtimes, which load class-transformer's CommonJS build.
import { Exclude } from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import { install } from './install.ts';

install(Exclude, [defaultMetadataStorage]);

export { Exclude, Expose, Transform, TransformationType, Type } from 'class-transformer';
export * from './api.ts';
