import { chmodSync, rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { temporaryFolder } from '../../package/install.ts';
import { installDrivers } from './drivers.ts';
import { type Server, startPostgres } from './start-postgres.ts';

declare module 'vitest' {
  interface ProvidedContext {
    folder: string;
    postgres: Server;
  }
}

export default async function setup(tests: TestProject): Promise<() => Promise<void>> {
  installDrivers();
  const folder = temporaryFolder();
  const remove = () => rmSync(folder, { recursive: true });
  try {
    // The server may run as another user.
    chmodSync(folder, 0o711);
    const { server, stop } = await startPostgres(folder);
    Object.assign(process.env, {
      PGHOST: '127.0.0.1',
      PGPORT: String(server.port),
      PGPASSFILE: `${folder}/no-passwords`,
    });
    tests.provide('folder', folder);
    tests.provide('postgres', server);
    return () => stop().finally(remove);
  } catch (error) {
    remove();
    throw error;
  }
}
