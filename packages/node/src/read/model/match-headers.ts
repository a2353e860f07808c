import { formatPath, type Path } from '@mapwright/core/values';
import { FileError, listed, quoted } from '@mapwright/csv';
import type { FileShape } from '../entry.ts';
import type { Place } from './place.ts';

/** A header with more parts is a plain name. */
const MAX_PARTS = 32;
const INDEX = /^\d{1,4}$/;

/** Where a column's cells go in the record that is mapped. */
export interface Target {
  readonly column: string;
  readonly path: Path;
  /** Undefined if nothing is known of its cells. */
  readonly place: Place | undefined;
  readonly isUnread?: boolean;
}

type Match = Omit<Target, 'column'>;

const folded = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\s\p{Cf}_-]/gu, '')
    .toLowerCase();

function keyFor(name: string, place: Place, line: number | undefined): Path[number] | undefined {
  if (place.kinds.has('list') && INDEX.test(name)) return Number(name);
  if (place.keys.includes(name)) return name;
  const wanted = folded(name);
  const alike = place.keys.map(String).filter((each) => wanted && folded(each) === wanted);
  const closest = alike.filter((each) => each.toLowerCase() === name.toLowerCase());
  const [key, other] = closest.length > 0 ? closest : alike;
  if (other === undefined) return key;
  throw new FileError(
    `the header ${quoted(name)} could be ${quoted(key!)} or ${quoted(other)}. Spell it as one of them.`,
    { line },
  );
}

/** Whether nothing is known about the inside of a value. */
const isOpen = ({ kinds }: Place): boolean => [...kinds].every((kind) => kind === 'any');

function match(parts: readonly string[], place: Place, line?: number): Match | undefined {
  const takesAnyKey = place.kinds.has('object') && !!place.items;
  for (let count = parts.length; count > 0; count--) {
    const [name, rest] = [parts.slice(0, count).join('.'), parts.slice(count)];
    const key = keyFor(name, place, line) ?? (takesAnyKey && count === 1 ? name : undefined);
    const inner = key === undefined ? undefined : place.at(key);
    if (!inner) continue;
    if (rest.length === 0) return { path: [key!], place: inner };
    const found = match(rest, inner, line);
    if (found) return { path: [key!, ...found.path], place: found.place };
    if (isOpen(inner)) return { path: [key!, ...rest], place: undefined };
    if (inner.kinds.has('object')) return { path: [key!, rest.join('.')], place: undefined };
  }
  return takesAnyKey ? { path: [parts.join('.')], place: place.items } : undefined;
}

function readsNone(columns: readonly string[], root: Place, line: number | undefined): FileError {
  const isUnsplit = columns.length === 1 && root.keys.length > 1;
  const cure = isUnsplit
    ? 'Set `delimiter` if these are several, or `headerLine` if this is not the header'
    : 'Set `headerLine` if this is not the header, or `header` if there is none';
  return new FileError(
    `the model reads none of the columns ${listed(columns)}. It reads ${listed(root.keys) || 'no keys'}. ${cure}.`,
    { line, option: 'headerLine' },
  );
}

function matchWhole(name: string, root: Place, line: number | undefined): Match | undefined {
  const parts = name.replace(/\[(\d+)\]/g, '.$1').split('.');
  const isKey = parts.length > MAX_PARTS || keyFor(name, root, line) !== undefined;
  return match(isKey ? [name] : parts, root, line);
}

/** A field must say which of several columns of one name it means. The first is also `name_1`. */
function matchRepeated(column: string, root: Place, line: number | undefined): Match | undefined {
  const isOfField = (found: Match | undefined): boolean =>
    !!found?.place && root.keys.includes(found.path[0]!);
  const [bare, first] = [matchWhole(column, root, line), matchWhole(`${column}_1`, root, line)];
  if (!isOfField(bare)) return isOfField(first) ? first : bare;
  throw new FileError(
    `the header has ${quoted(column)} twice, and a field reads it. Let that read ${quoted(`${column}_1`)} or ${quoted(`${column}_2`)}, or rename the columns in \`header\`, with \`headerLine\`.`,
    { line, option: 'header' },
  );
}

/** Finds the model's key for each column, whatever its case and the gaps between its words, and through dots. */
export function matchHeaders(
  { columns = [], repeated = [], headerLine: line }: FileShape,
  root: Place,
): Target[] {
  const isRepeated = new Set(repeated);
  const found = columns.map((column) => ({
    column,
    ...(isRepeated.has(column) ? matchRepeated : matchWhole)(column, root, line),
  }));
  if (columns.length > 0 && !root.kinds.has('any') && !found.some(({ path }) => path))
    throw readsNone(columns, root, line);

  const owners = new Map<string, string>();
  const exact = found.filter(({ column, path }) => path?.join('.') === column);
  for (const { column, path } of exact) owners.set(JSON.stringify(path), column);
  const exactColumns = new Set(owners.values());
  const wholes = new Set(found.map(({ path }) => path?.length === 1 && path[0]));
  return found.map(({ column, path, place }) => {
    const unread = { column, path: [column], place: undefined, isUnread: true };
    // Beside an untyped `size`, a column `size.1` is another column and not a part of it.
    if (!path || (!place && wholes.has(path[0]))) return unread;
    const owner = owners.get(JSON.stringify(path)) ?? column;
    owners.set(JSON.stringify(path), owner);
    if (owner === column) return { column, path, place };
    if (exactColumns.has(owner)) return unread;
    throw new FileError(
      `the headers ${quoted(owner)} and ${quoted(column)} both stand for ${quoted(path.join('.'))}. Rename one.`,
      { line },
    );
  });
}

/** The path of an issue, with the header as the file spells it. */
export function inHeaderSpelling(path: Path, targets: readonly Target[]): Path {
  const target = targets.find((each) => each.path.every((key, at) => key === path[at]));
  if (!target || formatPath(target.path) === target.column) return path;
  return [target.column, ...path.slice(target.path.length)];
}
