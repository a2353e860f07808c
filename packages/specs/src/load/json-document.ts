import { DefinitionError } from '@mapwright/core';
import { isPlainObject, kindOf, recordFrom } from '@mapwright/core/internal';
import { counted, LIMITS } from '../limits.ts';
import { Place } from './place.ts';

function lineAndColumn(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** What `JSON.parse` loses in silence: the first of two equal keys, and the last digits of a long integer. */
function lossesIn(text: string): string[] {
  const open: Set<string>[] = [];
  const losses: string[] = [];
  let start = -1;
  for (const { 0: token, index } of text.matchAll(
    /\\.|"(?:\s*:)?|[{}]|(?<![\d.])\d{16,}(?![\d.eE])/g,
  )) {
    if (start < 0) {
      if (token === '{') open.push(new Set());
      else if (token === '}') open.pop();
      else if (token.startsWith('"')) start = index;
      else if (String(Number(token)) !== token)
        losses.push(
          `${lineAndColumn(text, index)}: a number cannot hold ${token.slice(0, 40)} exactly; write it as text`,
        );
    } else if (token.startsWith('"')) {
      const literal = text.slice(start, index + 1);
      const keys = token.endsWith(':') ? open.at(-1)! : undefined;
      if (keys?.size === keys?.add(JSON.parse(literal) as string).size && keys)
        losses.push(`${lineAndColumn(text, start)}: the key ${literal} is given twice`);
      start = -1;
    }
    if (losses.length >= 100) break;
  }
  return losses;
}

function parse(given: string, place: Place): unknown {
  const text = given.replace(/^\uFEFF/, '');
  if (text.slice(0, 8).includes('\0'))
    place.refuse('not JSON: the file seems to be UTF-16; read it as that, or save it as UTF-8');
  try {
    const value: unknown = JSON.parse(text);
    place.mistakes.push(...lossesIn(text));
    return value;
  } catch (cause) {
    const { message } = cause as Error;
    const [, reason = message, position] =
      /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
    const where = position ? lineAndColumn(text, Number(position)) : '(root)';
    throw new DefinitionError([`${where}: not JSON: ${reason}`], { cause });
  }
}

function isJsonScalar(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

/** A copy that holds only JSON, within the limits. What is no JSON is noted and left out. */
export function copyOfJson(root: unknown, start: Place): unknown {
  let size = 0;
  function copy(value: unknown, place: Place): unknown {
    const excess =
      ++size > LIMITS.specValues
        ? `the whole has more than ${counted(LIMITS.specValues)} values`
        : place.path.length > LIMITS.specDepth &&
          `is nested more than ${LIMITS.specDepth} levels deep`;
    if (excess) new Place(place.mistakes, place.path.slice(0, 8)).refuse(excess);
    if (isJsonScalar(value)) return value;
    if (Array.isArray(value))
      return Array.from(value, (item, at) => copy(item, place.at(at)) ?? null);
    if (!isPlainObject(value)) return place.mistake(`must be JSON, got ${kindOf(value)}`);
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    return recordFrom(
      keys,
      keys.map((key) => copy(value[key], place.at(key))),
    );
  }
  return copy(root, start);
}

/** Reads a stored document, given as JSON text or as parsed data, which is never changed or kept. */
export function readDocument(given: unknown, place: Place): unknown {
  if (ArrayBuffer.isView(given))
    place.refuse('must be text or parsed JSON, got bytes; decode them');
  return copyOfJson(typeof given === 'string' ? parse(given, place) : given, place);
}
