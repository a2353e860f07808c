import { FileError } from '@mapwright/csv';
import { parseJsonText, quoteLongIntegers } from '@mapwright/specs/internal';

/** Parses JSON. An integer that a number cannot hold becomes text. */
export function readJsonText(text: string): unknown {
  let { value, faults } = parseJsonText(text);
  if (value !== undefined && faults.length > 0)
    ({ value, faults } = parseJsonText(quoteLongIntegers(text)));
  if (faults[0]) throw new FileError(`${faults[0].reason}.`, { line: faults[0].line });
  return value;
}
