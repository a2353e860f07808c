import type { ReadOptions } from '@mapwright/node';
import { FILE_FORMATS } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { choice, delimiter, names, wholeNumber } from './values.ts';

export interface ReadFlags extends Omit<ReadOptions, 'format' | 'signal' | 'onWarning'> {
  readonly inputFormat?: ReadOptions['format'];
}

/** `convertsValues` adds the flags that only matter with a model. */
export function addReadFlags(command: Command, convertsValues = false): Command {
  command
    .optionsGroup('Reading (worked out from the file unless given):')
    .addOption(choice('--input-format <format>', "the file's format", FILE_FORMATS))
    .option('--encoding <name>', 'such as windows-1250')
    .option('--delimiter <text>', 'what separates the cells, or "tab"', delimiter)
    .option('--header-line <line>', 'the line of the header', wholeNumber)
    .option('--header <a,b>', 'the names of the columns, for a file without a header', names)
    .addOption(
      choice('--short-rows <policy>', 'for a row without its last cells', ['pad', 'refuse']),
    )
    .option('--path <path>', 'where the records are in a JSON document, such as data.items')
    .option('--max-record-size <bytes>', 'the limit for one record', wholeNumber);
  if (!convertsValues) return command;
  return command
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['.', ',']))
    .addOption(choice('--date-order <order>', 'of day, month and year', ['dmy', 'mdy', 'ymd']));
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { decimal, dateOrder, encoding, headerLine, header, shortRows, path, maxRecordSize } =
    flags;
  const layout = { format: flags.inputFormat, encoding, delimiter: flags.delimiter, headerLine };
  return { ...layout, header, shortRows, path, maxRecordSize, decimal, dateOrder };
}
