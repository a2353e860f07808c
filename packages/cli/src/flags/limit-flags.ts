import type { DocumentLimits } from '@mapwright/documents';
import type { Command } from 'commander';
import { wholeNumber } from './values.ts';

export function addLimitFlags(command: Command): Command {
  return command
    .optionsGroup('Limits:')
    .option('--max-depth <levels>', 'of nesting', wholeNumber)
    .option('--max-steps <count>', 'of work', wholeNumber)
    .option('--max-text-length <characters>', 'of text that is built', wholeNumber);
}

export function limitsOf({ maxDepth, maxSteps, maxTextLength }: DocumentLimits): DocumentLimits {
  return { maxDepth, maxSteps, maxTextLength };
}
