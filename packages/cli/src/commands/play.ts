import { type DocumentLimits, playTapeAsync, type TapeInstruction } from '@mapwright/documents';
import type { Command } from 'commander';
import { addLimitFlags, limitsOf } from '../flags/limit-flags.ts';
import { wholeNumber } from '../flags/values.ts';
import { nameOfInput, readWholeJson, readWholeText } from '../loading/input.ts';
import { loadFunctions } from '../loading/load-functions.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError, inFile } from '../output/failure.ts';
import { jsonText, writeText } from '../output/write-text.ts';

interface Flags extends DocumentLimits {
  readonly output?: string;
  readonly instructions?: string;
  readonly maxWait?: number;
}

async function run(tape: string, stateFile: string | undefined, flags: Flags): Promise<void> {
  checkDistinct('-o', flags.output, [tape]);
  const log = await readWholeText(tape);
  const state = stateFile === undefined ? {} : await readWholeJson(stateFile);
  if (typeof state !== 'object' || state === null)
    throw new DataError(`${nameOfInput(stateFile!)}: expected an object or an array.`);
  const instructions = await loadFunctions<TapeInstruction>(flags.instructions);
  const result = await playTapeAsync(log, state, {
    ...limitsOf(flags),
    maxWait: flags.maxWait,
    instructions,
  }).catch((error: unknown) => {
    throw inFile(nameOfInput(tape), error);
  });
  await writeText(jsonText(result), flags.output);
}

export function addPlay(program: Command): void {
  const command = program
    .command('play')
    .description('Play a log of edits on a state (json-tape)')
    .argument('<tape>', 'the log, or - for stdin')
    .argument('[state]', 'JSON, or - for stdin (default: an empty object)')
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .option('--instructions <module>', 'a module whose exported functions are further operations');
  addLimitFlags(command)
    .option('--max-wait <milliseconds>', 'of waiting that instructions ask for', wholeNumber)
    .addHelpText('after', examples('play edits.tape state.json -o state.json'))
    .action(run);
}
