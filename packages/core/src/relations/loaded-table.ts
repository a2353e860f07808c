import type { Loader } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import { Halt } from '../issues/halt.ts';
import { formatPath } from '../paths/path.ts';
import { awaitResult, isThenable } from '../runtime/callbacks.ts';
import { isMap } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';
import { type Data, isIterable, isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { Key, KeyReader } from './keys.ts';
import { NO_ROW, RowIndex } from './row-index.ts';
import { NOT_A_MAP } from './sources.ts';
import { Table, type TableOptions } from './table.ts';
import type { Task } from './task.ts';

export interface Request {
  /** The value to ask for, by key. */
  readonly values: ReadonlyMap<Key, unknown>;
  readonly reader: KeyReader;
  readonly isUnique: boolean;
  /** `Class.property`. */
  readonly relation: string;
}

/** A table that a loader fills as relations ask for keys. A record that comes again keeps its row. */
export class LoadedTable extends Table {
  readonly #loader: Loader;
  readonly #identity: KeyReader | undefined;
  readonly #rows = new Map<unknown, number>();
  readonly #requested = new Map<RowIndex, Set<Key>>();
  /** How many rows a unique index has seen. It takes them from any load, as any one settles a key. */
  readonly #indexedRows = new Map<RowIndex, number>();

  constructor(
    options: Omit<TableOptions, 'records'>,
    loader: Loader,
    identity: KeyReader | undefined,
  ) {
    super({ ...options, records: [] });
    this.#loader = loader;
    this.#identity = identity;
  }

  /** The row of a record, which is a new one unless `isRepeat` or an earlier record has its identity. */
  add(record: Data, instance?: unknown, firstOfLoad = Infinity): number {
    const key =
      isObject(record) && (instance || !this.#identity?.needsInstance)
        ? this.#identity?.keyOf(record, instance)
        : undefined;
    const identity = key === undefined || key instanceof Halt ? record : key;
    const known = this.#rows.get(identity);
    // Within one load, a repeat is a duplicate that must be seen as such.
    if (known !== undefined && known < firstOfLoad) return known;
    this.#rows.set(identity, this.records.length);
    this.instances.push(instance);
    return (this.records as Data[]).push(record) - 1;
  }

  #indexFor(reader: KeyReader, isUnique: boolean): RowIndex {
    const index = remember(this.indexes, this.indexName(reader, isUnique), () => new RowIndex(0));
    if (!isUnique) return index;
    for (let row = this.#indexedRows.get(index) ?? 0; row < this.records.length; row++) {
      const [record, instance] = [this.records[row], this.instances[row]];
      const key =
        isObject(record) && (instance || !reader.needsInstance)
          ? reader.keyOf(record, instance)
          : undefined;
      if (key !== undefined && !(key instanceof Halt) && index.first(key) === NO_ROW)
        index.prepend(key, row);
    }
    this.#indexedRows.set(index, this.records.length);
    return index;
  }

  // oxlint-disable-next-line require-yield -- `load` has done the waiting
  override *indexBy(reader: KeyReader, isUnique: boolean): Task<RowIndex> {
    return this.#indexFor(reader, isUnique);
  }

  /** What a loader throws is no fault of the data, so it ends the call as it is. */
  #ask(values: unknown[], { reader, relation }: Request, call: Call): unknown {
    const columns = reader.columns.map((path) =>
      path.length === 1 ? String(path[0]) : formatPath(path),
    );
    const result = this.#loader(values, { columns, relation, context: call.context });
    if (!isThenable(result)) return result;
    const name = { role: 'loader', owner: this.name, asyncCall: 'mapAsync or mapManyAsync' };
    return awaitResult(result, name, call, (error) => {
      throw error;
    });
  }

  /** Calls the loader once, for the keys that are neither known nor asked for already. */
  *load(request: Request, call: Call): Task {
    const { reader, isUnique } = request;
    const index = this.#indexFor(reader, isUnique);
    const requested = remember(this.#requested, index, () => new Set<Key>());
    const keys = new Set(
      [...request.values.keys()].filter(
        (key) => !requested.has(key) && index.first(key) === NO_ROW,
      ),
    );
    if (keys.size === 0) return undefined;
    for (const key of keys) requested.add(key);

    const records = yield this.#ask(
      [...keys].map((key) => request.values.get(key)),
      request,
      call,
    );
    if (!isIterable(records))
      throw new TypeError(
        `The loader of ${this.name} must give an array of records, and gave ${kindOf(records)}.`,
      );
    if (isMap(records))
      throw new TypeError(`The loader of ${this.name} must give a list of records, ${NOT_A_MAP}.`);
    const firstOfLoad = this.records.length;
    const rows = [
      ...new Set(Array.from(records, (record) => this.add(record as Data, undefined, firstOfLoad))),
    ];
    if (reader.needsInstance) {
      for (const row of rows) this.want(row);
      const failure = yield this.mapWanted(call);
      if (failure instanceof Halt) return failure;
      this.#indexedRows.delete(index);
    }
    const failure = this.issuesOf(rows, reader, isUnique, call);
    if (failure || isUnique) return failure;
    for (const row of rows.reverse()) {
      const key = reader.keyOf(this.records[row]!, this.instances[row]) as Key;
      // Rows that were not asked for may be only some of their key's.
      if (keys.has(key)) index.prepend(key, row);
    }
    return undefined;
  }
}
