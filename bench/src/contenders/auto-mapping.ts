import { createRequire } from 'node:module';
import { entriesWith } from './auto-mapping-classes.ts';

export const entries = entriesWith(createRequire(import.meta.url)('auto-mapping'));
