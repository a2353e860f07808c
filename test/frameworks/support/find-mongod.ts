import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../package/install.ts';
import { onPath } from '../../package/programs.ts';

/** Git, the tools and the test runner all pass over `node_modules`. */
const PREFIX = join(import.meta.dirname, '../node_modules/.mongodb');
const STAMP = join(PREFIX, '.installed');

/** Debian has no MongoDB, so the build is conda-forge's. */
function install(): void {
  const micromamba = onPath('micromamba');
  if (!micromamba)
    throw new Error(
      'MongoDB is missing. Put mongod on PATH, or else micromamba, which installs it from conda-forge.',
    );
  // micromamba refuses a folder that an interrupted install has left.
  rmSync(PREFIX, { recursive: true, force: true });
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run(ROOT, micromamba, 'create', '--yes', '--quiet', '--prefix', PREFIX, ...channel, 'mongodb=8');
  writeFileSync(STAMP, '');
}

export function findOrInstallMongod(): string {
  const found = onPath('mongod');
  if (found) return found;
  if (!existsSync(STAMP)) install();
  return join(PREFIX, 'bin/mongod');
}
