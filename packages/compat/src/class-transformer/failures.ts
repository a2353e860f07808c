import { type Issue, MappingError } from '@mapwright/core';
import { isStackOverflow } from '@mapwright/core/mistakes';
import { cycleIssue, issueAt, stackOverflow } from '@mapwright/core/running';
import { isObject } from '@mapwright/core/values';

/** The keys that lead to where a model's error was thrown, innermost first. */
const keysAbove = new WeakMap<object, (string | number)[]>();

/** Notes the key that an error passes on its way up, if it is one with paths. */
export function underKey(error: unknown, key: unknown): unknown {
  if (error instanceof MappingError) {
    const keys = keysAbove.get(error) ?? [];
    keys.push(typeof key === 'number' ? key : String(key));
    keysAbove.set(error, keys);
  }
  return error;
}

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

/** What a call throws: an error with whole paths in place of a stack overflow or a nested model's. */
export function finalError(error: unknown, input: unknown): unknown {
  if (isStackOverflow(error)) {
    const path = findCycle(input);
    return new MappingError([path ? { ...cycleIssue(), path } : stackOverflow().issues[0]!]);
  }
  const prefix = isObject(error) ? keysAbove.get(error)?.reverse() : undefined;
  if (!prefix) return error;
  const moved = (issue: Issue): Issue => issueAt([...prefix, ...issue.path], issue);
  return new MappingError((error as MappingError).issues.map(moved));
}
