import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './install.ts';

/**
 * Installs a folder that has its own lock file. The packages are large and some are compiled, so
 * they are kept until the lock file or Node changes.
 */
export function installOnce(folder: string, ...flags: string[]): void {
  const wanted = process.version + readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const stamp = join(folder, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  run(folder, 'npm', 'ci', '--no-audit', '--no-fund', ...flags);
  writeFileSync(stamp, wanted);
}
