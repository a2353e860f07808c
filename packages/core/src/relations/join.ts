import type { Call } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { JoinedRelation, KeyNames } from '../contracts/relation.ts';
import { type LinkedField, runSteps } from '../engines/interpreter/run-fields.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import { mappedBy } from '../model/origins.ts';
import { combine, fail, isFinal, under } from '../runtime/failures.ts';
import { type Data, isObject } from '../values/records.ts';
import type { Graph, Owners } from './graph.ts';
import type { Key, KeyReader } from './keys.ts';
import { lackingKey } from './lacking-key.ts';
import { LoadedTable } from './loaded-table.ts';
import { NO_ROW, type RowIndex } from './row-index.ts';
import type { Table } from './table.ts';
import type { Task } from './task.ts';

/** A joined relation, as far as it can be planned without the call's sources. */
export interface JoinPlan {
  readonly relation: JoinedRelation;
  /** `Class.property`. */
  readonly owner: string;
  readonly isRequired: boolean;
  readonly ownKey: KeyReader;
  readonly readerFor: (names: KeyNames, model: ModelDefinition | undefined) => KeyReader;
  /** What becomes of the related instances: the field's steps, and its write. */
  readonly field: () => LinkedField;
}

/** One hop from some rows to a table. */
interface Hop {
  readonly table: Table;
  readonly reader: KeyReader;
  readonly isUnique: boolean;
}

/** Rows of a table, or owners, with the reader of the key that leads away from them. */
interface Origins {
  readonly records: readonly Data[];
  readonly instances: readonly unknown[];
  readonly reader: KeyReader;
}

/** A key that matches no row, as against one that is null. */
const DANGLING = -2;

/** The work of one relation for the owners that one level has added. */
export class Join {
  readonly #plan: JoinPlan;
  readonly #graph: Graph;
  readonly #owners: Origins;
  readonly #related: Hop;
  readonly #through: Hop | undefined;
  readonly #isToOwnKind: boolean;

  constructor(plan: JoinPlan, owners: Owners, graph: Graph) {
    const { relation, owner, readerFor } = plan;
    const { through } = relation;
    this.#plan = plan;
    this.#graph = graph;
    this.#owners = { records: owners.records, instances: owners.instances, reader: plan.ownKey };
    const table = graph.tableFor(relation.related, owner, owners.model);
    if (!table.model) throw new TypeError(`${owner} needs a type on its source ${table.name}.`);
    this.#isToOwnKind = table.model === owners.model;
    this.#related = {
      table,
      reader: readerFor(relation.relatedKey, table.model),
      isUnique: !relation.isMany || !!through,
    };
    const links = through && graph.tableFor(through.source, owner, owners.model);
    this.#through = links && {
      table: links,
      reader: readerFor(through.from, links.model),
      isUnique: false,
    };
  }

  get hasLoader(): boolean {
    return (
      this.#related.table instanceof LoadedTable || this.#through?.table instanceof LoadedTable
    );
  }

  *#load({ table, reader, isUnique }: Hop, from: Origins, call: Call): Task {
    if (!(table instanceof LoadedTable)) return undefined;
    const values = new Map<Key, unknown>();
    from.records.forEach((record, at) => {
      const key = from.reader.keyOf(record, from.instances[at]);
      if (key === undefined || key instanceof Halt || values.has(key)) return;
      values.set(key, from.reader.valueOf(record, from.instances[at]));
    });
    return yield* table.load({ values, reader, isUnique, relation: this.#plan.owner }, call);
  }

  /** Fetches what `link` will look up. */
  *load(call: Call): Task {
    const through = this.#through;
    const failure = yield* this.#load(through ?? this.#related, this.#owners, call);
    if (failure || !through) return failure;
    const links = yield* this.#links(through, call);
    return links instanceof Halt ? links : yield* this.#load(this.#related, links, call);
  }

  /** The first row that each origin leads to. */
  #firstRows(
    { records, instances, reader: { keyOf } }: Origins,
    index: RowIndex,
    call: Call,
  ): Int32Array | Halt {
    const rows = new Int32Array(records.length);
    let failure: Halt | undefined;
    for (let at = 0; at < rows.length; at++) {
      const key = keyOf(records[at]!, instances[at]);
      if (typeof key === 'object') {
        failure = combine(failure, this.#graph.locate(records[at]!, key));
        if (isFinal(failure, call)) break;
      } else if (key === undefined) {
        rows[at] = NO_ROW;
      } else {
        const row = index.first(key);
        rows[at] = row === NO_ROW ? DANGLING : row;
      }
    }
    return failure ?? rows;
  }

  /** The owners' rows in the link table, one owner after another, and where each owner's end. */
  *#links({ table, reader }: Hop, call: Call): Task<(Origins & { ends: number[] }) | Halt> {
    const index = yield* table.indexBy(reader, false, call);
    const firstRows = index instanceof Halt ? index : this.#firstRows(this.#owners, index, call);
    if (firstRows instanceof Halt) return firstRows;
    const rows: number[] = [];
    const ends = Array.from(firstRows, (first) => {
      for (let row = first; row >= 0; row = (index as RowIndex).next(row)) rows.push(row);
      return rows.length;
    });
    const onward = this.#plan.readerFor(this.#plan.relation.through!.to, table.model);
    if (onward.needsInstance) {
      for (const row of rows) table.want(row);
      const failure = yield table.mapWanted(call);
      if (failure instanceof Halt) return failure;
    }
    return {
      records: rows.map((row) => table.records[row]!),
      instances: rows.map((row) => table.instances[row]),
      reader: onward,
      ends,
    };
  }

  #danglingKeys({ records, reader }: Origins, rows: Int32Array, call: Call): Halt | undefined {
    const source = this.#related.table.name;
    let failure: Halt | undefined;
    for (
      let at = rows.indexOf(DANGLING);
      at >= 0 && !isFinal(failure, call);
      at = rows.indexOf(DANGLING, at + 1)
    ) {
      const issue = under(
        reader.placeIn(records[at]!),
        fail('required', `matches no record of ${source}`, { source }),
      );
      failure = combine(failure, this.#graph.locate(records[at]!, issue));
    }
    return failure;
  }

  #lackingKey(): Halt | undefined {
    const { relation, owner, readerFor, ownKey } = this.#plan;
    const inTable = (table: Table, reader: KeyReader, isOptional = false): Halt | undefined => {
      const failure = lackingKey(table.records, reader, owner, isOptional);
      return failure && under(table.pathOf(0), failure);
    };
    const { records } = this.#owners;
    const links = this.#through;
    const own = lackingKey(records, ownKey, owner, relation.identifiesRelated && !links);
    if (own) return this.#graph.locate(records[0]!, own);
    // In a tree, all the records may be roots.
    const mayBeRoots = this.#isToOwnKind && !relation.identifiesRelated;
    return (
      inTable(this.#related.table, this.#related.reader, mayBeRoots) ??
      (links &&
        (inTable(links.table, links.reader) ??
          inTable(links.table, readerFor(relation.through!.to, links.table.model))))
    );
  }

  /** Maps the related records that are new, and sets the relation on every owner. */
  *link(call: Call): Task {
    const lacking = this.#lackingKey();
    if (lacking) return lacking;
    const { table, reader, isUnique } = this.#related;
    const links = this.#through && (yield* this.#links(this.#through, call));
    if (links instanceof Halt) return links;
    const index = yield* table.indexBy(reader, isUnique, call);
    if (index instanceof Halt) return index;
    const origins = links ?? this.#owners;
    const rows = this.#firstRows(origins, index, call);
    if (rows instanceof Halt) return rows;
    const dangling = this.#plan.isRequired && isUnique && this.#danglingKeys(origins, rows, call);
    if (dangling) return dangling;

    wantChains(table, index, rows);
    const failure = yield table.mapWanted(call);
    if (failure instanceof Halt) return failure;
    const { instances } = table;
    if (typeof this.#plan.relation.related === 'string') noteModelOf(table);
    let relatedAt = (at: number): unknown => (rows[at]! < 0 ? null : instances[rows[at]!]);
    if (links)
      relatedAt = (at) =>
        instancesAt(instances, rows.subarray(links.ends[at - 1] ?? 0, links.ends[at]));
    else if (!isUnique) relatedAt = (at) => chainOf(instances, index, rows[at]!);
    return (yield this.#assign(relatedAt, call)) as Halt | undefined;
  }

  #assign(relatedAt: (at: number) => unknown, call: Call): unknown {
    const field = this.#plan.field();
    const { records, instances } = this.#owners;
    return this.#graph.forEachOwner(records, call, (at) => {
      const halt = runSteps(field, 0, relatedAt(at), records[at]!, instances[at] as Data, 0, call);
      return halt && located(field, halt, records[at]!);
    });
  }
}

/** A relation to an alias names no type, so plain results must bring the one to write them by. */
function noteModelOf({ model, instances }: Table): void {
  if (!model!.mapping) return;
  for (const instance of instances) if (isObject(instance)) mappedBy.set(instance, model!);
}

function located(field: LinkedField, halt: Halt, record: Data): unknown {
  return whenSettled(halt, (result) =>
    result instanceof Halt ? under(field.locate([], record), result) : undefined,
  );
}

function wantChains(table: Table, index: RowIndex, firstRows: Int32Array): void {
  for (let at = 0; at < firstRows.length; at++) {
    for (let row = firstRows[at]!; row >= 0; row = index.next(row)) table.want(row);
  }
}

function chainOf(instances: readonly unknown[], index: RowIndex, first: number): unknown[] {
  let length = 0;
  for (let row = first; row >= 0; row = index.next(row)) length++;
  // oxlint-disable-next-line unicorn/no-new-array -- `push` would reserve 17 slots for every list
  const chain = new Array<unknown>(length);
  for (let row = first, at = 0; row >= 0; row = index.next(row)) chain[at++] = instances[row];
  return chain;
}

function instancesAt(instances: readonly unknown[], rows: Int32Array): unknown[] {
  const found: unknown[] = [];
  for (const row of rows) if (row >= 0) found.push(instances[row]);
  return found;
}
