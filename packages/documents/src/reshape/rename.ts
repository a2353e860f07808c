import { isPlainObject, type Path } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { readOwn, readOwnPath } from '../paths/read-own.ts';
import { Removals } from '../paths/removals.ts';
import { shownPath } from '../paths/shown.ts';
import { writeOwnPath } from '../paths/write-own.ts';
import type { Draft } from './draft.ts';
import { findMatches, type Match } from './find-matches.ts';
import { KeyOrder } from './key-order.ts';
import type { Destination, Segment } from './patterns.ts';

interface Renaming {
  readonly pattern: readonly Segment[];
  readonly destination: Destination;
  readonly overwrite: boolean;
  readonly place: Place;
}

const STEPS_PER_MOVE = 10;

/** Notes the object in which the two paths part, if the key is new to it. */
function noteOrder(root: unknown, from: Path, to: Path, order: KeyOrder): void {
  const at = from.findIndex((key, index) => String(key) !== String(to[index]));
  const keepsKey = at < 0 || at === to.length;
  const fork = keepsKey ? Math.min(from.length, to.length) - 1 : at;
  const object = readOwnPath(root, from.slice(0, fork));
  if (isPlainObject(object) && (keepsKey || !Object.hasOwn(object, to[fork]!)))
    order.note(object, String(from[fork]), String(to[fork]));
}

function put(draft: Draft, from: Path, to: Path, value: unknown, renaming: Renaming): void {
  const { overwrite, place } = renaming;
  const present = readOwnPath(draft.root, to);
  if (overwrite || present == null) return writeOwnPath(draft.root, to, value, draft.budget, place);
  if (value == null || value === present) return;
  if (!isPlainObject(present) || !isPlainObject(value))
    return place.fail(
      `cannot move ${shownPath(from)} to ${shownPath(to)}, which has a value; \`overwrite: true\` replaces it`,
    );
  for (const key of Object.keys(value)) {
    draft.budget.spend(to.length, place);
    put(draft, [...from, key], [...to, key], value[key], renaming);
  }
}

/** Inner matches move first, and then travel with the match around them. */
function innermostFirst(matches: readonly Match[]): Match[][] {
  const rounds: Match[][] = [];
  for (const match of matches) (rounds[match.nesting] ??= []).push(match);
  return rounds.reverse();
}

export function rename(draft: Draft, renaming: Renaming): void {
  const { pattern, destination, place } = renaming;
  // Under a final `*`, what is inside a match already moves with it.
  const matches = findMatches(draft, pattern, { inner: pattern.at(-1)!.kind !== '*' }, place);
  const [removals, order] = [new Removals(), new KeyOrder()];
  for (const round of innermostFirst(matches)) {
    const moves = round.map(({ parent, key, path, captures }) => {
      draft.budget.spend(STEPS_PER_MOVE, place);
      const to = destination(captures, draft.budget);
      noteOrder(draft.root, path, to, order);
      return { from: path, to, value: readOwn(parent, key) };
    });
    // All leave before any arrives, so that they can trade places.
    for (const { parent, key } of round) removals.remove(parent, key);
    for (const { from, to, value } of moves) put(draft, from, to, value, renaming);
  }
  removals.closeUp(draft.budget, place);
  order.restore(draft.budget, place);
}
