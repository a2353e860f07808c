import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installOnce } from '../../package/install-once.ts';

export const DRIVERS = join(import.meta.dirname, '../drivers');
export const DRIVER_NAMES = ['better-sqlite3', 'pg', '@duckdb/node-api'];

/** The drivers are not part of the workspace, and have no types here. */
export const requireDriver = createRequire(join(DRIVERS, 'package.json'));

/** The script of better-sqlite3 fetches or compiles SQLite. */
export function installDrivers(): void {
  installOnce(DRIVERS, '--ignore-scripts=false');
}
