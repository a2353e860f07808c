import type { MapOptions } from '@mapwright/core';
import type { Command } from 'commander';
import type { SpecFlags } from '../loading/load-type.ts';
import { choice, decimalNumber, names } from './values.ts';

export interface MappingFlags extends SpecFlags {
  readonly with: string;
  readonly rejects?: string;
  readonly source?: string;
  readonly groups?: string[];
  readonly modelVersion?: number;
  readonly strict?: boolean;
  readonly unknownKeys?: MapOptions['unknownKeys'];
}

export function addMappingFlags(command: Command): Command {
  return command
    .optionsGroup('Mapping:')
    .requiredOption('--with <mapping>', 'a spec.json, or module#Export for a model')
    .option(
      '--registry <module>',
      'a module that exports the transformers etc. that the spec names',
    )
    .addOption(
      choice(
        '--unsafe-patterns <policy>',
        "what to do with a spec's pattern that could run for ever",
        ['allow', 'refuse'],
      ),
    )
    .option(
      '--rejects <file>',
      'collect bad records here, as JSON Lines (or JSON, for a .json file)',
    )
    .option('--source <name>', 'use the declarations for this named source')
    .option('--groups <a,b>', 'also map the fields of these groups', names)
    .option('--model-version <number>', 'map the fields of this version', decimalNumber)
    .option('--strict', "accept only each type's own values")
    .addOption(
      choice('--unknown-keys <policy>', 'what to do with keys that no field reads', [
        'drop',
        'reject',
        'keep',
      ]),
    );
}

export function mapOptionsOf(flags: MappingFlags): MapOptions {
  const { source, groups, modelVersion: version, strict, unknownKeys } = flags;
  return { source, groups, version, strict, unknownKeys };
}
