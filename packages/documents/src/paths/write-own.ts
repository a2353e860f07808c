import { formatPath, isObject, kindOf, type Path, writeKey } from '@mapwright/core/internal';
import { counted } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import {
  type Container,
  indexFrom,
  isContainer,
  type Key,
  readOwn,
  readOwnPath,
} from './read-own.ts';

/** Holds whatever `maxSteps` is, since one index could otherwise take all memory. */
const MAX_GAP = 1_000_000;
/** As in a JSON Pointer. */
const END = '-';
const MAX_SHOWN = 200;

/** A path for a message. */
export function shownPath(path: Path): string {
  const text = formatPath(path) || 'the root';
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** Names a value that a path cannot lead through. */
export function kindOfLeaf(value: unknown): string {
  return isObject(value) && kindOf(value) === 'object' ? 'a class instance' : kindOf(value);
}

/** Gives the reason if it cannot be done. */
function put(
  container: Container,
  key: Key,
  value: unknown,
  budget: Budget,
  place: Place,
): string | undefined {
  if (!Array.isArray(container)) {
    writeKey(container, key, value);
    return undefined;
  }
  const index = key === END ? container.length : indexFrom(key);
  if (index === undefined) return 'is an array, and takes only an index or "-"';
  const gap = index - container.length;
  if (gap > MAX_GAP) return `ends more than ${counted(MAX_GAP)} items before that index`;
  if (gap > 0) budget.spend(gap, place);
  while (container.length < index) container.push(null);
  container[index] = value;
  return undefined;
}

/**
 * Sets the value at a path of at least one key, in a copy of our own. A parent that is missing or
 * null is created: an array before a number or `-`, which appends. Gaps are filled with null.
 * Unlike core's `writePath`, this never replaces a value that is in the way.
 */
export function writeOwnPath(
  root: unknown,
  path: Path,
  value: unknown,
  budget: Budget,
  place: Place,
): void {
  budget.checkDepth(path.length, place);
  let container = root;
  for (let at = 0; at < path.length; at++) {
    const following = path[at + 1];
    let next = following === undefined ? value : readOwn(container, path[at]!);
    let obstacle: string | undefined;
    if (!isContainer(container)) obstacle = `holds ${kindOfLeaf(container)}`;
    else if (following === undefined) obstacle = put(container, path[at]!, next, budget, place);
    else if (next == null) {
      budget.spend(2, place);
      next = typeof following === 'number' || following === END ? [] : {};
      obstacle = put(container, path[at]!, next, budget, place);
    }
    if (obstacle)
      place.fail(`cannot write ${shownPath(path)}: ${shownPath(path.slice(0, at))} ${obstacle}`);
    container = next;
  }
}

/** Removes the value at a path, if there is one, from a copy of our own. An array closes up. */
export function deleteOwnPath(root: unknown, path: Path): void {
  const key = path.at(-1);
  const container = readOwnPath(root, path.slice(0, -1));
  if (key === undefined || !isContainer(container)) return;
  if (Array.isArray(container)) container.splice(indexFrom(key) ?? container.length, 1);
  else delete container[key];
}
