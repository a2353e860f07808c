import { type Data, isRecord, type Path, writeKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { type Container, indexFrom, isContainer, type Key } from '../paths/read-own.ts';
import { copyValue } from '../values/copy.ts';
import type { Draft } from './draft.ts';
import type { Segment } from './patterns.ts';

export interface Match {
  readonly parent: Container;
  readonly key: Key;
  readonly path: Path;
  /** For each wildcard, the keys that it matched. */
  readonly captures: readonly Path[];
  /** How many other matches it lies inside. */
  readonly nesting: number;
}

/** One way in which the keys so far fit the first `matched` segments. */
interface Attempt {
  readonly matched: number;
  /** Where in the path the last of those segments began. */
  readonly start: number;
  readonly earlier: Attempt | undefined;
}

const STEPS_PER_MATCH = 6;

function fits(segment: Segment | undefined, key: Key): boolean {
  if (segment?.kind === 'key')
    return typeof key === 'number' ? indexFrom(segment.key) === key : String(segment.key) === key;
  return segment?.kind === '*' || (segment !== undefined && typeof key === 'number');
}

function reaching(attempts: readonly Attempt[], matched: number): Attempt | undefined {
  for (const attempt of attempts) if (attempt.matched === matched) return attempt;
  return undefined;
}

/** All attempts advance together, the greediest first, so that many `*` need no backtracking. */
function advance(
  pattern: readonly Segment[],
  attempts: Attempt[],
  key: Key,
  depth: number,
): Attempt[] {
  const next: Attempt[] = [];
  for (const attempt of attempts) {
    const { matched } = attempt;
    if (matched > 0 && pattern[matched - 1]!.kind === '*' && !reaching(next, matched))
      next.push(attempt);
    if (fits(pattern[matched], key) && !reaching(next, matched + 1))
      next.push({ matched: matched + 1, start: depth, earlier: attempt });
  }
  return next;
}

function capturesOf(pattern: readonly Segment[], last: Attempt, path: Path): Path[] {
  const captures: Path[] = [];
  for (let attempt = last, end = path.length; attempt.earlier; attempt = attempt.earlier) {
    if (pattern[attempt.matched - 1]!.kind !== 'key') captures.push(path.slice(attempt.start, end));
    end = attempt.start;
  }
  return captures.reverse();
}

function keysToTry(
  pattern: readonly Segment[],
  attempts: Attempt[],
  node: Container,
): Iterable<Key> {
  const { matched } = attempts[0]!;
  const segment = pattern[matched];
  if (attempts.length > 1 || segment?.kind !== 'key' || pattern[matched - 1]?.kind === '*')
    return Array.isArray(node) ? node.keys() : Object.keys(node);
  const key = Array.isArray(node) ? indexFrom(segment.key) : String(segment.key);
  return key !== undefined && Object.hasOwn(node, key) ? [key] : [];
}

/** The matches in document order, each after those inside it. `inner: false` leaves those out. */
export function findMatches(
  draft: Draft,
  pattern: readonly Segment[],
  { inner }: { readonly inner: boolean },
  place: Place,
): Match[] {
  const { budget } = draft;
  const matches: Match[] = [];
  const path: Key[] = [];
  const isOpenEnded = pattern.at(-1)!.kind === '*';

  function search(parent: Container, attempts: Attempt[], nesting: number): void {
    budget.checkDepth(path.length + 1, place);
    for (const key of keysToTry(pattern, attempts, parent)) {
      budget.spend(1 + ((attempts.length * attempts.length) >> 3), place);
      const next = advance(pattern, attempts, key, path.length);
      const complete = reaching(next, pattern.length);
      const open = complete && !isOpenEnded ? next.filter((each) => each !== complete) : next;
      path.push(key);
      if (open.length > 0 && (inner || !complete)) {
        const value = (parent as Data)[key];
        const searched = enter(value, open, nesting + (complete ? 1 : 0));
        if (searched !== value) writeKey(parent as Data, key, searched);
      }
      if (complete) {
        budget.spend(STEPS_PER_MATCH + (path.length >> 2), place);
        const captures = capturesOf(pattern, complete, path);
        matches.push({ parent, key, path: [...path], captures, nesting });
      }
      path.pop();
    }
  }

  /** A class instance stays the very same object, unless a match inside it makes it a plain copy. */
  function enter(value: unknown, attempts: Attempt[], nesting: number): unknown {
    if (isContainer(value)) search(value, attempts, nesting);
    else if (isRecord(value)) {
      const [copy, found] = [copyValue({ ...value }, budget, place) as Data, matches.length];
      search(copy, attempts, nesting);
      if (matches.length > found) return copy;
    }
    return value;
  }

  draft.root = enter(draft.root, [{ matched: 0, start: 0, earlier: undefined }], 0);
  return matches;
}
