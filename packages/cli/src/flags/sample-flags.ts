import { DEFAULT_SAMPLE_SIZE, MAX_SAMPLE_SIZE } from '@mapwright/csv';
import { type Command, InvalidArgumentError } from 'commander';
import { choice, wholeNumber } from './values.ts';

export interface SampleFlags {
  readonly sampleSize: number;
  readonly table?: string;
  readonly registry?: string;
  readonly format: 'table' | 'json';
}

function sampleCount(text: string): number {
  if (wholeNumber(text) > MAX_SAMPLE_SIZE)
    throw new InvalidArgumentError(`It can be ${MAX_SAMPLE_SIZE} at most.`);
  return wholeNumber(text);
}

/** The flags of the commands that report on fields. */
export function addSampleFlags(command: Command): Command {
  return command
    .addOption(choice('--format <format>', 'of the report', ['table', 'json']).default('table'))
    .option('--sample-size <count>', 'how many records to read', sampleCount, DEFAULT_SAMPLE_SIZE)
    .option('--table <name>', "the database's table")
    .option('--registry <module>', 'a module that exports what a spec names');
}
