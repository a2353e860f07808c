import { withValueOf } from '../access/places.ts';
import type { Field } from '../contracts/model.ts';
import { readProperty } from '../model/fields.ts';
import type { Path } from '../paths/path.ts';
import { writePathCopying } from '../paths/write-path.ts';
import { type Data, defineKey, isObject } from '../values/records.ts';

interface Sent {
  readonly field: Field;
  readonly value: unknown;
  /** The places in the value that the call may not set. */
  readonly withheld: readonly Path[];
}

/** The pending changes of one instance. */
export interface Changes {
  readonly instance: Data;
  /** The instance's own properties with the changes applied. */
  readonly merged: Data;
  readonly sent: Map<unknown, Sent>;
  /** The keys that something other than a field has set: a hook, a transformer, or `keep`. */
  readonly touched: Set<PropertyKey>;
  /** The nested models that an async patch found absent, and so has mapped whole. */
  readonly created: Set<Field>;
  /** The draft cannot show the result: a setter has yet to run, or private state was read. */
  isPartial: boolean;
  /** The rules across fields, if they must wait for the instance itself. */
  lateRules?: (instance: Data) => unknown;
}

const changesByDraft = new WeakMap<object, Changes>();

export function changesOf(draft: unknown): Changes | undefined {
  return isObject(draft) ? changesByDraft.get(draft) : undefined;
}

function keyOfSent(field: Field): unknown {
  return field.place ? field : (field.access ?? field.key);
}

export function wasSent(draft: Data, field: Field): boolean {
  return changesOf(draft)!.sent.has(keyOfSent(field));
}

/** Getters and methods run on the draft. Those that need `#private` members can only run on the instance. */
function onDraftOrInstance(
  changes: Changes,
  draft: Data,
  action: (receiver: Data) => unknown,
): unknown {
  try {
    return action(draft);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    changes.isPartial = true;
    return action(changes.instance);
  }
}

function isChanged({ sent, touched }: Changes, key: PropertyKey): boolean {
  return (
    touched.has(key) ||
    sent.has(key) ||
    [...sent.values()].some(({ field }) => field.place?.[0] === key)
  );
}

/** What the instance would be after the changes so far. No constructor or setter runs for it. */
export function draftOf(instance: Data): Data {
  const merged = Object.setPrototypeOf(
    { ...instance },
    Object.getPrototypeOf(instance) as object,
  ) as Data;
  const changes: Changes = {
    instance,
    merged,
    sent: new Map(),
    touched: new Set(),
    created: new Set(),
    isPartial: false,
  };
  const draft = new Proxy(merged, {
    get(_merged, key): unknown {
      // The instance may change while an async patch waits.
      if (Object.hasOwn(merged, key) && !isChanged(changes, key)) return instance[key];
      const value = onDraftOrInstance(changes, draft, (receiver) =>
        Reflect.get(merged, key, receiver),
      );
      if (typeof value !== 'function' || key === 'constructor' || Object.hasOwn(merged, key))
        return value;
      return (...parameters: unknown[]) =>
        onDraftOrInstance(changes, draft, (receiver) => Reflect.apply(value, receiver, parameters));
    },
    set(_merged, key, value) {
      defineKey(merged, key, value);
      changes.touched.add(key);
      changes.sent.delete(key);
      return true;
    },
  });
  changesByDraft.set(draft, changes);
  return draft;
}

export function readFromDraft(draft: Data, field: Field): unknown {
  return readProperty(field, changesOf(draft)!.instance);
}

/** A value that replaces another whole keeps what that one holds at the places that the call may not set. */
export function keeping(
  withheld: readonly Path[],
  instance: Data,
  field: Field,
  value: unknown,
): unknown {
  if (withheld.length === 0 || value === null || changesOf(value)) return value;
  const current = readProperty(field, instance);
  return withheld.reduce<unknown>((next, path) => withValueOf(current, next, path), value);
}

export function writeToDraft(draft: Data, sent: Sent): void {
  const changes = changesOf(draft)!;
  const { field } = sent;
  const value = keeping(sent.withheld, changes.instance, field, sent.value);
  changes.sent.set(keyOfSent(field), sent);
  if (field.place) {
    // The objects on the way are replaced by copies, so the instance is untouched until the commit.
    if (changesOf(value)) changes.isPartial = true;
    else writePathCopying(changes.merged, field.place, value);
    return;
  }
  changes.touched.delete(field.key);
  changes.isPartial ||= field.hasSetter || !!changesOf(value)?.isPartial;
  if (!field.access) defineKey(changes.merged, field.key, value);
}
