import { counted } from '@mapwright/core/mistakes';
import { isObject, type Path } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { type Container, indexFrom, isContainer, type Key, readOwn } from './read-own.ts';
import { kindOfLeaf, shownPath } from './shown.ts';
import { writeMember } from './write-member.ts';

/** Holds whatever `maxSteps` is, since one index could otherwise take all memory. */
const MAX_GAP = 1_000_000;
/** As in a JSON Pointer. */
const END = '-';

/** Gives the reason if it cannot be done. */
function put(
  container: Container,
  key: Key,
  value: unknown,
  budget: Budget,
  place: Place,
): string | undefined {
  if (!Array.isArray(container)) {
    writeMember(container, key, value);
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

/**
 * Reads a value that may then be changed. A class instance is never copied, so what lies inside
 * one still belongs to the caller, and is refused.
 */
export function readToChange(root: unknown, path: Path, place: Place): unknown {
  let value = root;
  for (let at = 0; at < path.length; at++) {
    if (isObject(value) && !isContainer(value))
      place.fail(
        `cannot reach ${shownPath(path)}: ${shownPath(path.slice(0, at))} holds ${kindOfLeaf(value)}`,
      );
    value = readOwn(value, path[at]!);
  }
  return value;
}
