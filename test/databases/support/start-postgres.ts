import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IS_ROOT } from '../../package/programs.ts';
import { findOrInstallPostgres } from './find-postgres.ts';
import { freePort, whenReady } from './servers.ts';

export interface Server {
  readonly port: number;
  readonly socketFolder: string;
  /** That of the user `owner`. */
  readonly password: string;
}

const NOBODY = 65_534;

/** Starts a new PostgreSQL on loopback, with all its files in `parent`. */
export async function startPostgres(parent: string) {
  const programs = findOrInstallPostgres();
  const folder = join(parent, 'pg');
  mkdirSync(folder);
  // PostgreSQL refuses to run as root.
  const user = IS_ROOT ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);

  const server: Server = { port: await freePort(), socketFolder: folder, password: randomUUID() };
  const options = { ...user, cwd: folder, env: { LC_ALL: 'C' } };
  writeFileSync(join(folder, 'password'), server.password);
  execFileSync(
    join(programs, 'initdb'),
    [
      '-D',
      'data',
      '-U',
      'owner',
      '-E',
      'UTF8',
      '-A',
      'scram-sha-256',
      '--pwfile=password',
      '--no-sync',
    ],
    { ...options, stdio: 'pipe' },
  );
  const child = spawn(
    join(programs, 'postgres'),
    ['-D', 'data', '-h', '127.0.0.1', '-p', String(server.port), '-k', folder, '-F'],
    { ...options, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  return { server, stop: await whenReady(child, 'ready to accept connections') };
}
