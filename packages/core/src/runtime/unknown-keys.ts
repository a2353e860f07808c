import type { Call } from '../contracts/call.ts';
import type { DeclaredNames } from '../contracts/mapping.ts';
import type { Halt } from '../issues/halt.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { branchOf, type KeyTree } from '../paths/key-tree.ts';
import { type Data, isObject, isRecord, readKey } from '../values/records.ts';
import { combine, fail, invalidType, isFinal, under } from './failures.ts';

function unknownKey(key: string, tree: KeyTree, source: Data): Halt {
  const unsent = [...tree.exact.keys()].filter((known) => readKey(source, known) === undefined);
  const suggestion = nearest(key, unsent);
  const params = suggestion === undefined ? undefined : { suggestion };
  return fail('unknown_key', `is not a known key${didYouMean(suggestion)}`, params);
}

/** A value that deep paths cannot lead through would be dropped just like an unknown key. */
function rejectBelow(tree: KeyTree, value: unknown, call: Call): Halt | undefined {
  const leadsOn =
    isObject(value) &&
    (Array.isArray(value) === tree.isList ||
      [...tree.exact.keys()].some((key) => Object.hasOwn(value, key)));
  return leadsOn
    ? rejectUnknownKeys(tree, value, call)
    : invalidType(tree.isList ? 'array' : 'object', value);
}

/** An issue for each key that no field reads, along deep paths too. */
export function rejectUnknownKeys(tree: KeyTree, source: Data, call: Call): Halt | undefined {
  let failure: Halt | undefined;
  const isList = Array.isArray(source);
  for (const key of Object.keys(source)) {
    const branch = branchOf(tree, key);
    if (branch?.isLeaf) continue;
    const value = source[key];
    let found: Halt | undefined;
    if (branch) found = value == null ? undefined : rejectBelow(branch, value, call);
    else if (!isList && value !== undefined) found = unknownKey(key, tree, source);
    if (found) failure = combine(failure, under([isList ? Number(key) : key], found));
    if (isFinal(failure, call)) break;
  }
  return failure;
}

export function undeclaredKeys({ properties, sourceKeys }: DeclaredNames, source: Data): string[] {
  if (!isRecord(source)) return [];
  return Object.keys(source).filter(
    (key) => source[key] !== undefined && !properties.has(key) && !branchOf(sourceKeys, key),
  );
}

/** Whether data may be stored under `key` without replacing a method or running an accessor. */
export function isFreeForData(target: Data, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(target, key);
  return own ? !!own.writable && typeof own.value !== 'function' : !(key in target);
}
