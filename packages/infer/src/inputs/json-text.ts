import { parseJsonText } from '@mapwright/specs/internal';
import { FileError } from '../csv/file-error.ts';

const TEXT_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

function withLongIntegersAsText(text: string): string {
  return text.replace(TEXT_OR_LONG_INTEGER, (token) =>
    token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${token}"`,
  );
}

/** Parses JSON. An integer that a number cannot hold becomes text. */
export function readJsonText(text: string): unknown {
  let { value, faults } = parseJsonText(text);
  if (value !== undefined && faults.length > 0)
    ({ value, faults } = parseJsonText(withLongIntegersAsText(text)));
  if (faults[0]) throw new FileError(`${faults[0].reason}.`, { line: faults[0].line });
  return value;
}
