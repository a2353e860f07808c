import type { Call } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Converter } from '../contracts/nodes.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import type { Path } from '../paths/path.ts';
import { combine, fail, invalidType, isFinal, under } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { type Data, isObject } from '../values/records.ts';
import type { KeyReader } from './keys.ts';
import { NO_ROW, RowIndex } from './row-index.ts';
import type { Task } from './task.ts';

/** Stands in for the instance of a row that the next `mapWanted` will map. */
const WANTED = Symbol('wanted');

/** Once more than one row in so many is wanted, scanning for them beats listing and sorting them. */
const SCAN_FROM = 32;

export interface TableOptions {
  readonly name: string;
  readonly model: ModelDefinition | undefined;
  readonly records: readonly Data[];
  readonly convert: Converter | undefined;
  readonly indexes?: Map<string, RowIndex>;
  readonly instances?: unknown[];
  /** For records that are part of the call's input, and not of a source. */
  readonly pathOf?: (record: Data) => Path;
}

/** Records of one kind, and the one instance of each that a relation has reached. */
export class Table {
  readonly name: string;
  readonly model: ModelDefinition | undefined;
  readonly records: readonly Data[];
  readonly instances: unknown[];
  protected readonly indexes: Map<string, RowIndex>;
  readonly #options: TableOptions;
  /** Undefined while so many are wanted that they are not listed. */
  #wanted: number[] | undefined = [];

  constructor(options: TableOptions) {
    this.#options = options;
    this.name = options.name;
    this.model = options.model;
    this.records = options.records;
    // oxlint-disable-next-line unicorn/no-new-array -- sized once, and filled in any order
    this.instances = options.instances ?? new Array<unknown>(options.records.length);
    this.indexes = options.indexes ?? new Map<string, RowIndex>();
  }

  pathOf(row: number): Path {
    return this.#options.pathOf?.(this.records[row]!) ?? [this.name, row];
  }

  want(row: number): void {
    const { instances } = this;
    if (instances[row] !== undefined) return;
    instances[row] = WANTED;
    if (this.#wanted && this.#wanted.push(row) * SCAN_FROM > instances.length)
      this.#wanted = undefined;
  }

  /**
   * Maps the rows that were asked for, in their order. Each starts at depth 0, so chains of joins
   * have no limit.
   */
  mapWanted(call: Call): unknown {
    const { records, instances } = this;
    const convert = this.#options.convert!;
    const listed = this.#wanted?.sort((first, second) => first - second);
    const count = (listed ?? instances).length;
    this.#wanted = [];
    for (let at = 0; at < count; at++) {
      const row = listed ? listed[at]! : at;
      if (instances[row] !== WANTED) continue;
      const result = convert(records[row], 0, call);
      if (result instanceof Halt)
        return this.#mapRest(listed?.slice(at) ?? [...instances.keys()], result, call);
      instances[row] = result;
    }
    return undefined;
  }

  /** Goes on from a row that has failed or is waiting, which is the first that is still wanted. */
  #mapRest(candidates: readonly number[], ofFirst: Halt, call: Call): unknown {
    const { records, instances } = this;
    const rows = candidates.filter((row) => instances[row] === WANTED);
    const mapAt = (at: number): unknown =>
      at === 0 ? ofFirst : this.#options.convert!(records[rows[at]!], 0, call);
    return whenSettled(convertEach(rows.length, mapAt, call, rows), (results) => {
      if (results instanceof Halt) return under([this.name], results);
      rows.forEach((row, at) => (instances[row] = (results as unknown[])[at]));
      return undefined;
    });
  }

  protected indexName(reader: KeyReader, isUnique: boolean): string {
    return JSON.stringify([isUnique, reader.needsInstance, reader.columns]);
  }

  /** The index of every row by a key. */
  *indexBy(reader: KeyReader, isUnique: boolean, call: Call): Task<RowIndex | Halt> {
    const name = this.indexName(reader, isUnique);
    const known = this.indexes.get(name);
    if (known) return known;
    if (reader.needsInstance) {
      for (let row = 0; row < this.records.length; row++) this.want(row);
      const failure = yield this.mapWanted(call);
      if (failure instanceof Halt) return failure;
    }
    const index = new RowIndex(this.records.length);
    if (this.#fill(index, reader, isUnique))
      return this.issuesOf(this.records.keys(), reader, isUnique, call)!;
    this.indexes.set(name, index);
    return index;
  }

  /** Goes backwards, so that chains are in row order. Gives true at the first row that is wrong. */
  #fill(index: RowIndex, { keyOf }: KeyReader, isUnique: boolean): boolean {
    const { records, instances } = this;
    for (let row = records.length - 1; row >= 0; row--) {
      const record = records[row];
      if (!isObject(record)) return true;
      const key = keyOf(record, instances[row]);
      if (key === undefined) continue;
      if (typeof key === 'object' || (index.prepend(key, row) !== NO_ROW && isUnique)) return true;
    }
    return false;
  }

  /** What is wrong with the keys of some rows. */
  protected issuesOf(
    rows: Iterable<number>,
    reader: KeyReader,
    isUnique: boolean,
    call: Call,
  ): Halt | undefined {
    const firstRows = new Map<unknown, number>();
    let failure: Halt | undefined;
    for (const row of rows) {
      const record = this.records[row];
      let key = isObject(record)
        ? reader.keyOf(record, this.instances[row])
        : invalidType('object', record);
      if (isUnique && firstRows.has(key))
        key = under(reader.placeIn(record!), duplicateOf(firstRows.get(key)!, this.name));
      if (key instanceof Halt) failure = combine(failure, under(this.pathOf(row), key));
      else if (key !== undefined) firstRows.set(key, row);
      if (isFinal(failure, call)) break;
    }
    return failure;
  }
}

function duplicateOf(row: number, source: string): Halt {
  return fail(
    'duplicate_key',
    `is a duplicate: record ${row} of ${source} has the same key, and a relation needs just one`,
    { source, index: row },
  );
}
