import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

type Stage = (name: string, text: string) => Promise<void>;

/** Collects files, and moves them into a folder only if `fill` succeeds. Gives their number. */
export async function withStagingFolder(
  folder: string,
  fill: (stage: Stage) => Promise<void>,
): Promise<number> {
  let created = mkdirSync(folder, { recursive: true });
  const staging = mkdtempSync(join(folder, '.mapwright-'));
  const remove = (): void => rmSync(created ?? staging, { recursive: true, force: true });
  process.once('exit', remove);
  try {
    const names: string[] = [];
    await fill((name, text) => writeFile(join(staging, String(names.push(name) - 1)), text));
    created = undefined;
    names.forEach((name, at) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      renameSync(join(staging, String(at)), join(folder, name));
    });
    return names.length;
  } finally {
    process.off('exit', remove);
    remove();
  }
}
