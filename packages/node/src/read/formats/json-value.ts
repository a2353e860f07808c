import { countLineEnds, FileError } from '@mapwright/infer/internal';
import { type Entry, entryOf } from '../entry.ts';

const MAY_HAVE_LONG_INTEGER = /(?:^|[\s:,[])-?\d{16}/;
/** Escapes and quotes come singly, since a pattern for whole strings would overflow on a long one. */
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

function quoteLongIntegers(text: string): string {
  let isInString = false;
  return text.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    const isLong = !isInString && /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(+token);
    return isLong ? `"${token}"` : token;
  });
}

/** `JSON.parse`, but an integer that a number cannot hold exactly becomes text. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  return MAY_HAVE_LONG_INTEGER.test(text) ? JSON.parse(quoteLongIntegers(text)) : value;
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
