import { DefinitionError } from '@mapwright/core';
import { counted } from '@mapwright/core/mistakes';
import { isPlainObject, kindOf, recordFrom } from '@mapwright/core/values';
import { parseJsonText } from '../json/json-text.ts';
import { LIMITS } from '../limits.ts';
import { Place } from './place.ts';

function parse(text: string, place: Place): unknown {
  const { value, faults } = parseJsonText(text);
  const mistakes = faults.map(
    ({ line, column, reason }) =>
      `${line ? `line ${line}, column ${column}` : '(root)'}: ${reason}`,
  );
  if (value === undefined) throw new DefinitionError(mistakes);
  place.mistakes.push(...mistakes);
  return value;
}

export function isJsonScalar(value: unknown): boolean {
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
