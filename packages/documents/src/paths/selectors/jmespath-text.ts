import { isDecimalText } from '@mapwright/core/values';

/** JavaScript's own order is by code unit, which puts an emoji before U+FF21. */
export function compareCodePoints(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first.charCodeAt(at) === second.charCodeAt(at)) at++;
  return Math.sign((first.codePointAt(at) ?? -1) - (second.codePointAt(at) ?? -1));
}

function checkCount(count: number, name: string): void {
  if (count < 0 || Math.floor(count) !== count) throw new Error(`${name}() needs a whole count`);
}

function trimmed(text: string, characters: string | undefined, sides: string): string {
  const [points, listed] = [Array.from(text), new Set(characters)];
  const isCut = (at: number): boolean =>
    characters ? listed.has(points[at]!) : /[\s\x85]/.test(points[at]!);
  let [start, end] = [0, points.length];
  if (sides !== 'right') while (start < end && isCut(start)) start++;
  if (sides !== 'left') while (start < end && isCut(end - 1)) end--;
  return points.slice(start, end).join('');
}

function splitAt(text: string, separator: string, count: number, name: string): string[] {
  checkCount(count, name);
  const parts = separator === '' ? Array.from(text) : text.split(separator);
  if (parts.length <= count + 1) return parts;
  return [...parts.slice(0, count), parts.slice(count).join(separator)];
}

function finder(method: 'indexOf' | 'lastIndexOf') {
  return (text: string, part: string, start = 0, end = Infinity): number | null => {
    if (Math.floor(start) !== start || Math.floor(end) !== end)
      throw new Error('a position must be a whole number');
    const from = Math.max(start, 0);
    const within = Array.from(text).slice(from, end).join('');
    const at = part === '' ? -1 : within[method](part);
    return at < 0 ? null : from + Array.from(within.slice(0, at)).length;
  };
}

function padding(text: string, width: number, pad: string | undefined, name: string): string {
  checkCount(width, name);
  if (pad && Array.from(pad).length > 1) throw new Error(`${name}() pads with one character`);
  return (pad || ' ').repeat(Math.max(width - Array.from(text).length, 0));
}

/**
 * JMESPath counts in code points, and the library in code units. It also trims in quadratic time,
 * replaces within what it has replaced, splits off a part too many, pads no empty text, and reads
 * blank text as 0.
 */
export const TEXT_FUNCTIONS: Record<string, (...given: never[]) => unknown> = {
  find_first: finder('indexOf'),
  find_last: finder('lastIndexOf'),
  pad_left: (text: string, width: number, pad?: string) =>
    padding(text, width, pad, 'pad_left') + text,
  pad_right: (text: string, width: number, pad?: string) =>
    text + padding(text, width, pad, 'pad_right'),
  replace: (text: string, old: string, by: string, count: number = Infinity) =>
    splitAt(text, old, count, 'replace').join(by),
  split: (text: string, separator: string, count: number = Infinity) =>
    splitAt(text, separator, count, 'split'),
  to_number(value: unknown) {
    const number = typeof value === 'string' && isDecimalText(value.trim()) ? Number(value) : value;
    return Number.isFinite(number) ? number : null;
  },
  trim: (text: string, characters?: string) => trimmed(text, characters, 'both'),
  trim_left: (text: string, characters?: string) => trimmed(text, characters, 'left'),
  trim_right: (text: string, characters?: string) => trimmed(text, characters, 'right'),
};
