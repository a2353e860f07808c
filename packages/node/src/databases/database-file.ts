import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { unescape } from 'node:querystring';

type FileEngine = 'sqlite' | 'duckdb';

const ENGINE_NAMES = { sqlite: 'SQLite', duckdb: 'DuckDB' };

/** After `//` comes a URL's path, with its escapes. Without it comes a path as it is. */
function pathIn(url: string): string {
  const rest = url.slice(url.indexOf(':') + 1);
  return rest.startsWith('//') ? unescape(rest.slice(2)).replace(/^\/(?=[a-z]:\/)/i, '') : rest;
}

async function engineOf(path: string): Promise<FileEngine | undefined> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(16), 0, 16, 0);
    const header = buffer.toString('latin1');
    if (header === 'SQLite format 3\0') return 'sqlite';
    return header.startsWith('DUCK', 8) ? 'duckdb' : undefined;
  } finally {
    await file.close();
  }
}

/** Refuses a file that is not a database of this engine, and says so if it is one of the other. */
export async function checkEngine(path: string, engine: FileEngine): Promise<void> {
  const actual = await engineOf(path);
  if (actual === engine) return;
  const advice = actual ? `; begin the URL with ${actual}:` : '';
  throw new Error(`the file is not a ${ENGINE_NAMES[engine]} database${advice}`);
}

/** The file that a URL names, as an absolute path, since drivers give some names another meaning. */
export async function databaseFile(url: string, engine: FileEngine): Promise<string> {
  const given = pathIn(url);
  if (given === '') throw new Error(`the URL names no file, as ${engine}:shop.db would`);
  const path = resolve(given);
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error(`there is no file ${path}`) : error;
  });
  if (!found.isFile()) throw new Error(`${path} is not a file`);
  return path;
}
