import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOrAptInstall, onPath } from '../../package/programs.ts';

/** Debian keeps the server off PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

function find(): string | undefined {
  const initdb = onPath('initdb');
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  return [
    ...(initdb ? [dirname(realpathSync(initdb))] : []),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((each) => join(DEBIAN, each, 'bin')),
  ].find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));
}

/** The folder that has `initdb` and `postgres`, which must be of one version. */
export function findOrInstallPostgres(): string {
  const found = findOrAptInstall(find, 'postgresql');
  if (!found) throw new Error('PostgreSQL is missing. Put its initdb and postgres on PATH.');
  return found;
}
