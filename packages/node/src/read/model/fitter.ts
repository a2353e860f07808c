import type { MapOptions, TypeLike } from '@mapwright/core';
import { variantOf } from '@mapwright/core/describing';
import type { Data } from '@mapwright/core/values';
import { FileError } from '@mapwright/csv';
import type { Entry, FileShape } from '../entry.ts';
import type { ReadOptions } from '../options.ts';
import { Unsettled } from './column.ts';
import { type Convert, earlyValues } from './early-values.ts';
import { matchHeaders, type Target } from './match-headers.ts';
import { columnNester } from './nest-columns.ts';
import { OtherColumns } from './other-columns.ts';
import { type Place, Places } from './place.ts';
import { RecordFault } from './record-fault.ts';
import { Respeller } from './respeller.ts';

const FIRST_ROWS = 1000;

/** Makes the records of one file look as a model expects them. */
export class Fitter {
  readonly root: Place;
  readonly targets: readonly Target[];
  /** The columns that no field reads. */
  readonly unread: string[];
  readonly #nest: (record: Data) => unknown;
  readonly #respeller: Respeller;
  readonly #convert: Convert;
  /** Evidence may lie before the value that needs it. */
  #firstEntries: readonly Entry[] = [];

  constructor(
    type: TypeLike,
    options: ReadOptions & MapOptions,
    readonly shape: FileShape,
  ) {
    const root = new Places(variantOf(options)).ofType(type);
    const targets = matchHeaders(shape, root);
    this.root = root;
    this.targets = targets;
    this.unread = root.kinds.has('any')
      ? []
      : targets.filter(({ isUnread }) => isUnread).map(({ column }) => column);
    this.#nest = columnNester(targets, root) ?? ((record) => record);
    this.#respeller = new Respeller(root, options);
    this.#convert = earlyValues(type, variantOf(options), targets) ?? ((record) => record);
  }

  /** Sets the entry's `value` or `error`, unless the records ahead have to settle it first. */
  fit(entry: Entry): Unsettled | undefined {
    const { line, record, error } = entry;
    try {
      if (!error)
        entry.value = this.#convert(
          this.#respeller.respell(this.#nest(record as Data), line),
          record,
        );
    } catch (fault) {
      if (fault instanceof Unsettled) return fault;
      if (!(fault instanceof RecordFault)) throw fault;
      entry.error = new FileError(fault.message, { line, option: fault.option });
    }
    return undefined;
  }

  /** Keeps the start of a table. */
  remember(batch: readonly Entry[]): void {
    if (this.shape.columns) this.#firstEntries = batch.slice(0, FIRST_ROWS);
  }

  /** Begins the search for what settles a value. */
  othersFor({ column }: Unsettled): OtherColumns {
    const others = new OtherColumns(column.spelling);
    for (const { record, error } of this.#firstEntries) if (!error) others.observe(record as Data);
    return others;
  }

  observe({ line, record, error }: Entry, others: OtherColumns): void {
    if (!error && this.shape.columns) others.observe(record as Data);
    try {
      if (!error) this.#respeller.observe(this.#nest(record as Data), line);
    } catch (fault) {
      // It is reported when the record's turn comes.
      if (!(fault instanceof RecordFault)) throw fault;
    }
  }

  settle({ column, text }: Unsettled, line: number, others: OtherColumns): void {
    column.settle(text, line, this.#respeller.columns, others, this.shape.delimiter);
  }
}
