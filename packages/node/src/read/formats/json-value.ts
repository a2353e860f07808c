import { countLineEnds, FileError } from '@mapwright/csv';
import { quoteLongIntegers, syntaxFaultIn } from '@mapwright/specs/internal';
import { type Entry, entryOf } from '../entry.ts';

/** `JSON.parse`, but an integer that a number cannot hold exactly becomes text. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  const exact = quoteLongIntegers(text);
  return exact === text ? value : JSON.parse(exact);
}

/** The entry for the text of one record. */
export function jsonEntry(line: number, text: string): Entry {
  try {
    return entryOf(line, parseJson(text));
  } catch (cause) {
    const { position = 0, reason, isCutOff } = syntaxFaultIn(text) ?? {};
    const detail = isCutOff ? '. It may be cut off' : reason ? ` (${reason})` : '';
    const error = new FileError(`the record is not valid JSON${detail}.`, {
      line: line + countLineEnds(text.slice(0, position)),
      cause,
    });
    return entryOf(line, text, error);
  }
}
