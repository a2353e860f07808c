// The entry for bundlers. Which build of class-transformer they take depends on their settings, so all are offered.
import { defaultMetadataStorage as commonJs } from 'class-transformer/cjs/storage.js';
import { defaultMetadataStorage as es5 } from 'class-transformer/esm5/storage.js';
import { defaultMetadataStorage as es2015 } from 'class-transformer/esm2015/storage.js';
import { install } from './install.ts';

install([es5, es2015, commonJs]);

export * from './api.ts';
