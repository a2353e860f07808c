import { existsSync } from 'node:fs';
import { findOrAptInstall, onPath } from '../../package/programs.ts';

function find(): string | undefined {
  const given = process.env.CHROMIUM_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROMIUM_PATH names no file: ${given}`);
  return given || onPath('chromium', 'chromium-browser', 'google-chrome');
}

export function findOrInstallChromium(): string {
  const found = findOrAptInstall(find, 'chromium');
  if (!found)
    throw new Error('Chromium is missing. Put it on PATH, or set CHROMIUM_PATH to its executable.');
  return found;
}
