import type { MapOptions } from '../contracts/call-options.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Planner } from '../contracts/planning.ts';
import type { SourceName } from '../contracts/relation.ts';
import { link } from '../engines/link.ts';
import { Halt } from '../issues/halt.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { type Data, isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { derivedFrom } from './find-record.ts';
import type { Owners } from './graph.ts';
import type { KeyReader } from './keys.ts';
import { LoadedTable } from './loaded-table.ts';
import { findSource, type Source, sourceNotSupplied, sourcesOf } from './sources.ts';
import { Table, type TableOptions } from './table.ts';

/** What the tables of a call need to know about it. */
export interface TableContext {
  readonly planner: Planner;
  readonly options: MapOptions;
  /** The model of the call, if it maps a single record. */
  readonly loneModel: ModelDefinition | undefined;
  /** What the call has mapped from its own input. */
  readonly ownRecords: ReadonlyMap<ModelDefinition, Owners>;
  /** The key by which relations find single records of a model. */
  readonly identityOf: (model: ModelDefinition) => KeyReader | undefined;
  readonly pathOf: NonNullable<TableOptions['pathOf']>;
}

/** The rows of a source, by record and by identity. A stream asks for each of its records. */
const rowsOfSources = new WeakMap<Source, Map<unknown, number>>();

function identityIn(identity: KeyReader | undefined, record: Data): unknown {
  const key =
    identity && !identity.needsInstance && isObject(record)
      ? identity.keyOf(record, undefined)
      : undefined;
  return key instanceof Halt ? undefined : key;
}

/** A record of the call's input that is in a source too must not be mapped a second time. */
function adoptOwnRecords(
  table: Table,
  source: Source,
  own: Owners,
  identity: KeyReader | undefined,
): void {
  const rowsOf = (): Map<unknown, number> => {
    const rows = new Map<unknown, number>();
    source.records.forEach((record, row) =>
      rows.set(record, row).set(identityIn(identity, record) ?? record, row),
    );
    return rows;
  };
  own.records.forEach((record, at) => {
    const original =
      derivedFrom.get(record)?.prefix === '' ? derivedFrom.get(record)!.record : record;
    const rows =
      source.records[at] === original ? undefined : remember(rowsOfSources, source, rowsOf);
    const row = rows ? (rows.get(original) ?? rows.get(identityIn(identity, record))) : at;
    if (row !== undefined) table.instances[row] ??= own.instances[at];
  });
}

/** The tables of one call, made when a relation first asks for them. */
export class Tables {
  readonly all = new Map<Source | ModelDefinition, Table>();
  readonly #context: TableContext;
  readonly #sources: Source[];
  readonly #byName = new Map<SourceName, Table>();

  constructor(context: TableContext) {
    this.#context = context;
    this.#sources = sourcesOf(context.options);
  }

  /** The table that a relation of `ownerModel` names. Without a source, the call's own records are it. */
  find(name: SourceName, owner: string, ownerModel: ModelDefinition): Table {
    return remember(this.#byName, name, () => {
      const source = findSource(this.#sources, name, owner);
      if (source) return remember(this.all, source, () => this.#ofSource(source));
      const { ownRecords, loneModel, pathOf } = this.#context;
      const model = typeof name === 'string' ? undefined : modelOfType(name);
      const own = model && ownRecords.get(model);
      // One record is no source for a relation to others of its kind.
      if (!own || (model === loneModel && model === ownerModel))
        throw sourceNotSupplied(this.#sources, name, owner);
      const { records, instances } = own;
      return remember(
        this.all,
        model,
        () =>
          new Table({
            name: model.name,
            model,
            records,
            instances: [...instances],
            convert: undefined,
            pathOf,
          }),
      );
    });
  }

  #ofSource(source: Source): Table {
    const { name, model, alias, loader } = source;
    const { planner, ownRecords, identityOf } = this.#context;
    const convert = model && link(planner.rootModel(model));
    const own = model && ownRecords.get(model);
    const identity = model && (own || loader) ? identityOf(model) : undefined;
    if (loader) {
      const table = new LoadedTable({ name, model, convert }, loader, identity);
      if (alias === undefined)
        own?.records.forEach((record, at) => table.add(record, own.instances[at]));
      return table;
    }
    const table = new Table({ ...source, convert });
    // Under an alias, an equal key may belong to another record.
    if (own) adoptOwnRecords(table, source, own, alias === undefined ? identity : undefined);
    return table;
  }
}
