export type PathKey = string | number;
export type Path = readonly PathKey[];

/** A larger index would make `toMap` build an enormous array, so it is read as an object key. */
const MAX_INDEX = 99_999;
const BARE_KEY = /^[\p{L}_$][\p{L}\d_$-]*$/u;
const SEGMENT = /(\.?)(?:([^.[\]]+)|\[(?:(\d+)|("(?:[^"\\]|\\.)*")|'((?:[^'\\]|\\.)*)')\])/suy;

function asIndex(text: string): PathKey {
  return /^(0|[1-9]\d*)$/.test(text) && Number(text) <= MAX_INDEX ? Number(text) : text;
}

function parsePointer(pointer: string): Path | undefined {
  if (/~(?![01])/.test(pointer)) return undefined;
  const tokens = pointer.split('/').slice(1);
  return tokens.map((token) => asIndex(token.replaceAll('~1', '/').replaceAll('~0', '~')));
}

function unquote(json: string): string {
  try {
    return JSON.parse(json) as string;
  } catch {
    return unescapeKey(json.slice(1, -1));
  }
}

function unescapeKey(text: string): string {
  return text.replace(/\\(.)/gs, '$1');
}

/**
 * Reads `a.b[0]`, `["odd.key"]`, a JSON Pointer, or `.` for the whole source. Gives undefined for
 * anything else.
 */
export function parsePath(text: string): Path | undefined {
  if (/^\w+$/.test(text)) return [text];
  if (text === '.') return [];
  if (text.startsWith('/')) return parsePointer(text);
  const path: PathKey[] = [];
  SEGMENT.lastIndex = 0;
  do {
    const [segment, dot, key, index, doubleQuoted, singleQuoted] = SEGMENT.exec(text) ?? [];
    const isMisplaced = path.length === 0 ? dot : key !== undefined && !dot;
    if (!segment || isMisplaced) return undefined;
    if (doubleQuoted) path.push(unquote(doubleQuoted));
    else path.push(key ?? (index ? asIndex(index) : unescapeKey(singleQuoted!)));
  } while (SEGMENT.lastIndex < text.length);
  return path;
}

/** The inverse of `parsePath`. Odd keys are quoted, so a key cannot forge a line of a message. */
export function formatPath(path: Path): string {
  return path.reduce<string>((text, key) => {
    if (typeof key === 'number' || !BARE_KEY.test(key)) return `${text}[${JSON.stringify(key)}]`;
    return text ? `${text}.${key}` : key;
  }, '');
}

/** Whether one path equals the other or leads through it. */
export function pathsOverlap(first: Path, second: Path): boolean {
  return first.every((key, at) => at >= second.length || String(key) === String(second[at]));
}
