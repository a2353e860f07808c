import { didYouMean, nearest } from '@mapwright/core/mistakes';
import { qualified, quoted, type Table } from './connection.ts';

const MAX_LISTED = 30;

/** A table with the name that users see, and can give to get it. */
export interface LabelledTable extends Table {
  readonly label: string;
}

const dotted = ({ schema, name }: Table): string => `${schema}.${name}`;
const shortName = (table: Table): string => (table.isVisible ? table.name : dotted(table));

/** The ways to name a table, from the most exact. */
const SPELLINGS: readonly ((table: LabelledTable) => string)[] = [
  ({ label }) => label,
  qualified,
  dotted,
  ({ name }) => name,
  ({ name }) => quoted(name),
  ({ schema, name }) => `${schema}.${quoted(name)}`,
];

/** Sorts tables and labels them. A table `a.b` and a table `b` in the schema `a` get quotes. */
export function labelled(tables: readonly Table[]): LabelledTable[] {
  const uses = new Map<string, number>();
  for (const name of tables.map(shortName)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return tables
    .map((table) => ({
      ...table,
      label: uses.get(shortName(table)) === 1 ? shortName(table) : qualified(table),
    }))
    .sort((first, second) => (first.label < second.label ? -1 : 1));
}

function listOf(tables: readonly LabelledTable[]): string {
  const shown = tables.slice(0, MAX_LISTED).map(({ label }) => JSON.stringify(label));
  const more = tables.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function matching(tables: readonly LabelledTable[], wanted: string): readonly LabelledTable[] {
  for (const fold of [String, (text: string): string => text.toLowerCase()]) {
    for (const spell of SPELLINGS) {
      const matches = tables.filter((table) => fold(spell(table)) === fold(wanted));
      if (matches.length > 0) return matches;
    }
  }
  return [];
}

/** The table that `wanted` names, or the only one. So only the catalogue's own names reach SQL. */
export function chooseTable(tables: readonly LabelledTable[], wanted?: string): LabelledTable {
  if (tables.length === 0) throw new Error('it has no tables');
  const matches = wanted === undefined ? tables : matching(tables, wanted);
  if (matches.length === 1) return matches[0]!;
  if (wanted === undefined) throw new Error(`name one of its tables: ${listOf(tables)}`);
  const shown = JSON.stringify(wanted);
  if (matches.length > 1) throw new Error(`the table ${shown} could be any of ${listOf(matches)}`);
  const byName = new Map(
    SPELLINGS.flatMap((spell) => tables.map((table) => [spell(table), table.label] as const)),
  );
  const suggestion = nearest(wanted, byName.keys());
  const advice = suggestion ? didYouMean(byName.get(suggestion)) : `; it has ${listOf(tables)}`;
  throw new Error(`there is no table ${shown}${advice}`);
}
