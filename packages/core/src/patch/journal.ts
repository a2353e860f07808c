import type { Field } from '../contracts/model.ts';
import { Halt } from '../issues/halt.ts';
import { readProperty } from '../model/fields.ts';
import type { Path } from '../paths/path.ts';
import { writePathCopying } from '../paths/write-path.ts';
import { writeProperty } from '../plan/property-access.ts';
import { failureFrom } from '../runtime/callbacks.ts';
import { drain } from '../runtime/read-items.ts';
import { type Data, readKey, recordFrom } from '../values/records.ts';
import { canRefill, isWatchedCollection, refill } from '../values/refill.ts';
import { hasSetter } from './tracking.ts';

/** A field, or a key that none declares. */
export type Property = Pick<Field, 'key' | 'access'> & Partial<Field>;

interface Entry {
  readonly read: () => unknown;
  readonly undo: () => unknown;
  /** What `read` gave when the patch began to wait. */
  seen?: [unknown];
}

/** Writes properties, and can take that back. */
export class Journal {
  readonly #entries: Entry[] = [];

  /** Notes how to put a property back, without changing it. */
  keep(instance: Data, property: Property, previous: unknown): void {
    const wasAbsent = !property.access && !(property.key in instance);
    this.#entries.push({
      read: () => readProperty(property, instance),
      undo: () =>
        wasAbsent ? delete instance[property.key] : writeProperty(property, instance, previous),
    });
  }

  assign(instance: Data, property: Property, value: unknown): Halt | undefined {
    if (property.place) return this.#assignAt(instance, property.place, value);
    if (property.isWriteOnly) return writeProperty(property, instance, value);
    const previous = readProperty(property, instance);
    if (isRefilled(instance, property, previous, value))
      return this.#refill(previous as Iterable<unknown>, value as Iterable<unknown>);
    const count = this.#entries.length;
    this.keep(instance, property, previous);
    const failure = writeProperty(property, instance, value);
    if (failure) this.#entries.length = count;
    return failure;
  }

  /** The objects on the way are replaced by copies, so one assignment does it. */
  #assignAt(instance: Data, place: Path, value: unknown): Halt | undefined {
    const key = String(place[0]);
    const holder = recordFrom([key], [readKey(instance, key)]);
    writePathCopying(holder, place, value);
    return this.assign(instance, { key, access: undefined }, holder[key]);
  }

  #refill(collection: Iterable<unknown>, content: Iterable<unknown>): Halt | undefined {
    const items = drain(collection);
    if (items instanceof Halt) return items;
    const previous = [...items];
    this.#entries.push({ read: () => collection, undo: () => refill(collection, previous) });
    try {
      refill(collection, [...content]);
      return undefined;
    } catch (error) {
      return failureFrom(error, 'collection');
    }
  }

  /** From here on others may write, and what they write is not ours to undo. */
  beforeWaiting(): void {
    for (const entry of this.#entries) entry.seen = [entry.read()];
  }

  rollBack(): void {
    // A getter that gives a new object each time shows no change.
    const isOverwritten = ({ read, seen }: Entry): boolean =>
      !!seen && !Object.is(read(), seen[0]) && Object.is(read(), read());
    for (const { undo } of this.#entries.filter((entry) => !isOverwritten(entry)).reverse()) undo();
  }
}

/** Without a setter to tell, replacing a watched collection would take it from its watcher. */
function isRefilled(
  instance: Data,
  property: Property,
  previous: unknown,
  value: unknown,
): boolean {
  return (
    isWatchedCollection(previous) &&
    canRefill(previous, value) &&
    !isWatchedCollection(value) &&
    !hasSetter(instance, property)
  );
}
