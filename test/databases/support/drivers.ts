import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../../package/install.ts';

export const DRIVERS = join(import.meta.dirname, '../drivers');
export const DRIVER_NAMES = ['better-sqlite3', 'pg', '@duckdb/node-api'];

/** The drivers are not part of the workspace, and have no types here. */
export const requireDriver = createRequire(join(DRIVERS, 'package.json'));

/** SQLite may have to be compiled, so the install is kept until the lock file or Node changes. */
export function installDrivers(): void {
  const wanted = process.version + readFileSync(join(DRIVERS, 'package-lock.json'), 'utf8');
  const stamp = join(DRIVERS, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  run(DRIVERS, 'npm', 'ci', '--no-audit', '--no-fund', '--ignore-scripts=false');
  writeFileSync(stamp, wanted);
}
