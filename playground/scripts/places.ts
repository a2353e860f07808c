import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const PLAYGROUND = join(import.meta.dirname, '..');
export const PAGE = join(PLAYGROUND, 'dist/index.html');
export const PAGE_URL = pathToFileURL(PAGE).href;
