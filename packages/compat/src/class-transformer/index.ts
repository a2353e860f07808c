// The entry for runtimes, which load class-transformer's CommonJS build.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import { install } from './install.ts';

install([defaultMetadataStorage]);

export * from './api.ts';
