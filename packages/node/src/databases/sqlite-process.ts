import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { deserialize } from 'node:v8';
import { CONNECT_SECONDS, QUERY_SECONDS, tookTooLong } from './connection.ts';

/** It is text, so that bundlers need not know of it. Its worker ends it if its parent has gone. */
const PROGRAM = `
  const { driver, path, settings, sql, lifetime } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const watch = 'setTimeout(() => process.kill(process.pid, "SIGKILL"), ' + lifetime + ')';
  new (require('node:worker_threads').Worker)(watch, { eval: true }).unref();
  let answer;
  try {
    answer = new (require(driver))(path, settings).prepare(sql).raw().safeIntegers().all();
  } catch (error) {
    answer = error.message;
  }
  require('node:fs').writeFileSync(3, require('node:v8').serialize(answer));`;

/** The file of the very copy that has been loaded. */
function fileOf(driver: unknown): string | undefined {
  const { cache } = createRequire(process.execPath);
  return Object.keys(cache).find((file) => cache[file]?.exports === driver);
}

/** Runs a query that may never end. The driver cannot interrupt one, and neither can ending a thread. */
export async function queryInOwnProcess(
  driver: unknown,
  path: string,
  settings: object,
  sql: string,
): Promise<unknown[][]> {
  const child = spawn(process.execPath, ['--input-type=commonjs', '-e', PROGRAM], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    // The answer has a pipe of its own, since a preloaded module may print.
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    timeout: QUERY_SECONDS * 1000,
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  const lifetime = (QUERY_SECONDS + CONNECT_SECONDS) * 1000;
  // A process that ends early is reported below.
  child.stdin!.on('error', () => {});
  child.stdin!.end(
    JSON.stringify({ driver: fileOf(driver) ?? 'better-sqlite3', path, settings, sql, lifetime }),
  );
  const [output, complaint, [code, signal]] = await Promise.all([
    buffer(child.stdio[3] as Readable),
    text(child.stderr!),
    once(child, 'close'),
  ]);
  if (child.killed) throw tookTooLong();
  if (code !== 0)
    throw new Error(
      `the process that reads a view ended with ${signal ?? code} ${complaint}`.trim(),
    );
  const answer = deserialize(output) as unknown[][] | string;
  if (typeof answer === 'string') throw new Error(answer);
  return answer;
}
