import { MappingError } from '../issues/errors.ts';
import { isObject } from '../values/records.ts';
import { stackOverflow } from './callbacks.ts';
import { cycleIssue } from './failures.ts';

/** The path at which a value first leads back into itself. It uses no recursion: the stack has just run out. */
function findCycle(root: unknown): (string | number)[] | undefined {
  const entriesOf = (value: object): Iterator<[unknown, unknown]> =>
    value instanceof Map || Array.isArray(value)
      ? value.entries()
      : value instanceof Set
        ? [...value].entries()
        : Object.entries(value).values();
  const isOpen = new Map<unknown, boolean>([[root, true]]);
  const trail = isObject(root)
    ? [{ value: root, key: undefined as unknown, entries: entriesOf(root) }]
    : [];
  while (trail.length > 0) {
    const next = trail.at(-1)!.entries.next();
    if (next.done) {
      isOpen.set(trail.pop()!.value, false);
      continue;
    }
    const [key, value] = next.value;
    if (isOpen.get(value))
      return [...trail.slice(1).map((step) => step.key), key].map((each) =>
        typeof each === 'number' ? each : String(each),
      );
    if (!isObject(value) || isOpen.has(value) || ArrayBuffer.isView(value)) continue;
    isOpen.set(value, true);
    trail.push({ value, key, entries: entriesOf(value) });
  }
  return undefined;
}

/** For code that counts no depth, once its input has used up the stack. */
export function overflowError(input: unknown): MappingError {
  const path = findCycle(input);
  return new MappingError([path ? { ...cycleIssue(), path } : stackOverflow().issues[0]!]);
}
