import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, run } from './install.ts';

export const IS_ROOT = process.getuid?.() === 0;

/** The first of these programs that is on PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** What `find` gives, after installing Debian's package if that is needed and this user can. */
export function findOrAptInstall(
  find: () => string | undefined,
  packageName: string,
): string | undefined {
  const found = find();
  if (found || !IS_ROOT || !onPath('apt-get')) return found;
  const aptGet = (...parameters: string[]) =>
    run(ROOT, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...parameters);
  aptGet('update', '-qq');
  aptGet('install', '-qq', '--yes', '--no-install-recommends', packageName);
  return find();
}
