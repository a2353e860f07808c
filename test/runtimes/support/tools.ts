import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../package/install.ts';

export const TOOLS = join(import.meta.dirname, '../tools');

/** A file of an installed tool. `.bin` will not do, since the versions of one tool share a name. */
export function tool(path: string): string {
  return join(TOOLS, 'node_modules', path);
}

/** The tools are large, so they are kept until their lock file changes. */
export function installTools(): void {
  const lock = readFileSync(join(TOOLS, 'package-lock.json'), 'utf8');
  const installed = tool('.installed-lock.json');
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lock) return;
  run(TOOLS, 'npm', 'ci', '--no-audit', '--no-fund');
  writeFileSync(installed, lock);
}
