import { Console } from 'node:console';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { CommanderError } from 'commander';
import { BAD_USAGE, describeFailure } from './output/failure.ts';
import { say } from './output/messages.ts';
import { createProgram } from './program.ts';

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode && BAD_USAGE;
  // The reader of a pipe has seen enough.
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE') return 0;
  const { message, code } = describeFailure(error);
  say(message);
  return code;
}

/** Once the output is flushed. A user's module may hold a connection that would keep the process alive. */
function exit(code: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

const fail = (error: unknown): void => exit(exitCodeFor(error));

for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
// Exiting removes the temporary files, which dying of the signal would not.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
process.on('uncaughtException', fail);
// With nothing left to wait for, Node would end as if the work were done.
process.once('beforeExit', () => fail('Stopped: a promise of your code is never settled.'));
// What a user's module logs must not get into the data.
globalThis.console = new Console(process.stderr);

// The built file sits in dist, beside the manifest.
const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
createProgram(version)
  .parseAsync()
  .then(() => exit(0), fail);
