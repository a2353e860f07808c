import { Exclude } from 'class-transformer';
// The entry for bundlers. Which build of class-transformer they take depends on their settings, so all are offered.
// `#class-transformer` is the original even where an alias gives its name to this file.
import { defaultMetadataStorage as commonJs } from '#class-transformer/cjs/storage.js';
import { defaultMetadataStorage as es5 } from '#class-transformer/esm5/storage.js';
import { defaultMetadataStorage as es2015 } from '#class-transformer/esm2015/storage.js';
import { install } from './install.ts';

install(Exclude, [es5, es2015, commonJs]);

export { Exclude, Expose, Transform, TransformationType, Type } from '#class-transformer';
export * from './api.ts';
