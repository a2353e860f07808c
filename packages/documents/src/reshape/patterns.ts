import { parsePath, type Path } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { indexFrom, type Key } from '../paths/read-own.ts';
import { quoted } from '../text/quoted.ts';

/** `[]` is any item of an array, and `*` is one key or more. */
export type Segment =
  | { readonly kind: '[]' | '*' }
  | { readonly kind: 'key'; readonly key: Key; readonly isQuoted: boolean };

/** Builds the new path from the keys that each wildcard matched. */
export type Destination = (captures: readonly Path[], budget: Budget) => Path;

const SEGMENT = /(\.?)(?:([^.[\]]+)|(\[(?:\d*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\]))/sy;
const PLACEHOLDER = /\$(\d+)/g;
const MAX_LENGTH = 4000;

function bareSegment(text: string, place: Place): Segment {
  if (text === '*') return { kind: '*' };
  if (text.includes('*'))
    place.fail(`* stands for whole keys; if it is part of the key, write [${quoted(text)}]`);
  const [key = text] = indexFrom(text) === undefined ? [] : parsePath(`[${text}]`)!;
  return { kind: 'key', key, isQuoted: false };
}

export function readPattern(text: string, place: Place): Segment[] {
  if (text.length > MAX_LENGTH) place.fail(`is longer than ${MAX_LENGTH} characters`);
  const segments: Segment[] = [];
  let at = 0;
  do {
    SEGMENT.lastIndex = at;
    const [whole, dot, bare, bracketed] = SEGMENT.exec(text) ?? [];
    if (!whole || (at === 0 ? dot : bare && !dot))
      return place.fail(`${quoted(text)} is not a path: see character ${at + 1}`);
    at += whole.length;
    if (bare) segments.push(bareSegment(bare, place));
    else if (bracketed === '[]') segments.push({ kind: '[]' });
    else segments.push({ kind: 'key', key: parsePath(bracketed!)![0]!, isQuoted: true });
  } while (at < text.length);
  return segments;
}

function readPiece(segment: Segment, wildcards: number, place: Place): Destination {
  if (segment.kind !== 'key')
    return place.fail(
      `cannot hold ${segment.kind}; $1, $2 and so on stand for the wildcards of path`,
    );
  const { key, isQuoted } = segment;
  const placeholders = isQuoted ? [] : [...String(key).matchAll(PLACEHOLDER)];
  for (const [name, number] of placeholders)
    if (Number(number) < 1 || Number(number) > wildcards)
      place.fail(`${name} has no wildcard: path has ${wildcards}`);
  const [first] = placeholders;
  if (!first) return () => [key];
  if (first[0] === key) return (captures) => captures[Number(first[1]) - 1]!;
  return (captures, budget) => [
    String(key).replace(PLACEHOLDER, (_name, number) => {
      const text = captures[Number(number) - 1]!.join('.');
      budget.spendText(text.length, place);
      budget.spend(2, place);
      return text;
    }),
  ];
}

export function readDestination(text: string, from: readonly Segment[], place: Place): Destination {
  const wildcards = from.filter(({ kind }) => kind !== 'key').length;
  const pieces = readPattern(text, place).map((segment) => readPiece(segment, wildcards, place));
  return (captures, budget) => {
    const path: Key[] = [];
    for (const piece of pieces) for (const key of piece(captures, budget)) path.push(key);
    budget.spend(path.length, place);
    return path;
  };
}
