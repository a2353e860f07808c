import { canGenerateCode, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import { type Data, isObject } from '@mapwright/core/values';

interface Segment {
  readonly key: string;
  readonly indexes: readonly number[] | undefined;
}

const INDEXED = /^([^[]+)((?:\[\d+\])+)$/;

/** Text that is not a name with indexes is a key as it stands. */
function parseSegment(text: string): Segment {
  const [, key = text, brackets] = INDEXED.exec(text) ?? [];
  return { key, indexes: brackets?.match(/\d+/g)!.map(Number) };
}

function readSegments(source: Data, segments: readonly Segment[]): unknown {
  let value: unknown = source;
  for (const { key, indexes } of segments) {
    if (!indexes) {
      value = isObject(value) ? value[key] : undefined;
      if (value === undefined) return undefined;
      continue;
    }
    // This throws below a null, which auto-mapping logs, and which keeps the converter from running.
    value = (value as Data)[key];
    for (const index of indexes) {
      if (!Array.isArray(value) || index >= value.length) return undefined;
      value = value[index];
    }
  }
  return value;
}

/** Code with the key in it reads several times faster than a function that all keys share. */
function keyReader(key: string): (source: Data) => unknown {
  return canGenerateCode()
    ? (evaluate(code`return (source) => source${member(key)};`, new Scope()) as (
        source: Data,
      ) => unknown)
    : (source) => source[key];
}

/** The value of a read that threw. */
export const UNREADABLE = Symbol('unreadable');

/** Reads a path in auto-mapping's syntax, which has no quoting and follows inherited properties. */
export function readerOf(
  path: unknown,
  report: (error: unknown) => void,
): (source: Data) => unknown {
  if (path === '.') return (source) => source;
  if (typeof path !== 'string') return () => undefined;
  const segments = path.trim().split('.').map(parseSegment);
  const read =
    segments.length === 1 && !segments[0]!.indexes
      ? keyReader(segments[0]!.key)
      : (source: Data): unknown => readSegments(source, segments);
  return (source) => {
    try {
      return read(source);
    } catch (error) {
      report(error);
      return UNREADABLE;
    }
  };
}
