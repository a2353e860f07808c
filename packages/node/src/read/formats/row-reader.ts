import { canGenerateCode, code, evaluate, Scope } from '@mapwright/core/codegen';
import { faultOfRow, type Layout, recordOfRow, type Row } from '@mapwright/csv';
import { type Entry, entryOf } from '../entry.ts';

/** An object literal is built several times faster than an object that gets its keys one by one. */
function compileRecord({ names }: Layout): ((cells: string[]) => unknown) | undefined {
  // In a literal, that key would set the prototype.
  if (names.includes('__proto__') || !canGenerateCode()) return undefined;
  const entries = names.flatMap((name, at) =>
    name === undefined ? [] : code`${name}: cells[${at}] ?? '',`,
  );
  return evaluate(code`return (cells) => ({ ${entries} });`, new Scope()) as never;
}

/** Gives the entry for each row under a header. */
export function rowReader(layout: Layout): (row: Row) => Entry {
  const recordOf = compileRecord(layout);
  return (row) => {
    const fault = faultOfRow(row, layout);
    const record = recordOf && !fault ? recordOf(row.cells) : recordOfRow(row, layout);
    return entryOf(row.line, record, fault);
  };
}
