import { join } from 'node:path';
import manifest from '../libraries/package.json' with { type: 'json' };

/** The libraries are not part of the workspace, and have no types here. */
export const LIBRARIES = join(import.meta.dirname, '../libraries');
export const LIBRARY_NAMES = Object.keys(manifest.dependencies);
