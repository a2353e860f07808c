import { countLineEnds, FileError, quoteLongIntegers } from '@mapwright/infer/internal';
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
    // Some of the engine's messages quote the text, which may hold secrets.
    const [, reason, position] =
      /^([^"]*?)(?: in JSON)? at position (\d+)/.exec((cause as Error).message) ?? [];
    const isCutOff = Number(position) >= text.length || /end of JSON/.test(String(cause));
    const detail = isCutOff ? '. It may be cut off' : reason ? ` (${reason})` : '';
    const error = new FileError(`the record is not valid JSON${detail}.`, {
      line: line + countLineEnds(text.slice(0, Number(position ?? 0))),
      cause,
    });
    return entryOf(line, text, error);
  }
}
