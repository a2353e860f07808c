import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, run } from '../../package/install.ts';

export const IS_ROOT = process.getuid?.() === 0;

function onPath(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function find(): string | undefined {
  const given = process.env.CHROMIUM_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROMIUM_PATH names no file: ${given}`);
  return given || onPath('chromium', 'chromium-browser', 'google-chrome');
}

export function findOrInstallChromium(): string {
  if (!find() && IS_ROOT && onPath('apt-get')) {
    const aptGet = (...parameters: string[]) =>
      run(ROOT, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...parameters);
    aptGet('update', '-qq');
    aptGet('install', '-qq', '--yes', '--no-install-recommends', 'chromium');
  }
  const found = find();
  if (!found)
    throw new Error('Chromium is missing. Put it on PATH, or set CHROMIUM_PATH to its executable.');
  return found;
}
