import type { Call } from '../contracts/call.ts';
import type { Converter, ListNode } from '../contracts/nodes.ts';
import { Halt, whenSettled } from '../issues/halt.ts';
import type { OpenIssue } from '../issues/issue.ts';
import { combine, isFinal, missing, under } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { type Data, isRecord } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { derivedFrom } from './find-record.ts';
import type { KeyReader } from './keys.ts';
import { folded } from './prefixed-rows.ts';

/** The row that an issue is in. A child's is not always the first one of its parent. */
const rowOfIssue = new WeakMap<OpenIssue, Data>();

function originalRow(record: Data): Data {
  const origin = derivedFrom.get(record);
  return origin ? originalRow(origin.record) : record;
}

function inRow(row: Data, failure: Halt): Halt {
  for (const issue of failure.issues)
    if (!rowOfIssue.has(issue)) rowOfIssue.set(issue, originalRow(row));
  return failure;
}

/** Rows by key, in the order of each key's first row. A row without a key belongs to nobody: an issue. */
function groupRows(
  rows: readonly Data[],
  reader: KeyReader,
  call: Call,
): Map<unknown, Data[]> | Halt {
  const groups = new Map<unknown, Data[]>();
  let failure: Halt | undefined;
  for (const row of rows) {
    const key = reader.keyOf(row, undefined) ?? under(reader.placeIn(row), missing());
    if (key instanceof Halt) failure = combine(failure, inRow(row, key));
    else remember(groups, key, () => []).push(row);
    if (isFinal(failure, call)) break;
  }
  return failure ?? groups;
}

/** Maps one record for each key among the rows. Paths are those inside the record. */
export function mapGroups(
  rows: readonly Data[],
  reader: KeyReader,
  call: Call,
  mapGroup: (record: Data, key: unknown) => unknown,
): unknown {
  const groups = groupRows(rows, reader, call);
  if (groups instanceof Halt) return groups;
  const entries = [...groups];
  const mapAt = (at: number): unknown => mapGroup(folded(entries[at]![1]), entries[at]![0]);
  return whenSettled(convertEach(entries.length, mapAt, call), (result) => {
    for (const issue of result instanceof Halt ? result.issues : []) {
      const [at, ...inner] = issue.path;
      issue.path = inner;
      inRow(entries[at as number]![1][0]!, new Halt([issue]));
    }
    return result;
  });
}

/** A list in which the rows with one key are one item. Issues get the index of their own row. */
export function foldingList(
  reader: KeyReader,
  convertItem: Converter,
  convertList: Converter,
  itemsOf: ListNode['itemsOf'],
): Converter {
  return (value, depth, call) => {
    const rows = Array.isArray(value) ? value : (itemsOf(value) ?? value);
    if (rows instanceof Halt) return rows;
    // The plain list has the right words for anything but rows.
    if (!Array.isArray(rows) || !rows.every(isRecord)) return convertList(rows, depth, call);
    const result = mapGroups(rows, reader, call, (record) => convertItem(record, depth, call));
    return whenSettled(result, (settled) => {
      for (const issue of settled instanceof Halt ? settled.issues : []) {
        issue.path = [rows.indexOf(rowOfIssue.get(issue)!), ...issue.path];
        rowOfIssue.delete(issue);
      }
      return settled;
    });
  };
}
