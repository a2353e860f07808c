import { spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { test as base } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BINARY = join(ROOT, 'bin/mapwright.js');

/** A user's folder, with the built package installed in it. */
function workspaceIn(folder: string) {
  const link = (name: string, target: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    symlinkSync(target, join(folder, name));
  };
  link('node_modules/mapwright', ROOT);
  const start = (command: string) =>
    spawn(process.execPath, [BINARY, ...command.split(' ').filter(Boolean)], { cwd: folder });
  return {
    folder,
    link,
    start,
    write(files: Record<string, unknown>) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        const isRaw = typeof content === 'string' || content instanceof Uint8Array;
        writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
      }
    },
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    list: (name = '.') => readdirSync(join(folder, name)).filter((each) => each !== 'node_modules'),
    async run(command: string, stdin = '') {
      const child = start(command);
      child.stdin.on('error', () => {}).end(stdin);
      const closed = new Promise((done) => child.on('close', done));
      const [stdout, stderr, code] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        closed,
      ]);
      return { code, stdout, stderr };
    },
  };
}

export const test = base.extend<{ cli: ReturnType<typeof workspaceIn> }>({
  // oxlint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
  async cli({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
    await use(workspaceIn(folder));
    rmSync(folder, { recursive: true });
  },
});
