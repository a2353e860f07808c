import { canGenerateCode, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import {
  type Data,
  isBlank,
  isInheritedName,
  type Path,
  remember,
  writeKey,
} from '@mapwright/core/values';
import { quoted } from '@mapwright/csv';
import { parseJson } from '../formats/json-value.ts';
import type { Target } from './match-headers.ts';
import type { Place } from './place.ts';
import { RecordFault } from './record-fault.ts';

type Build = (row: Data) => unknown;

/** Other text in brackets, such as `[draft]`, may be the lone item of a list. */
const SURELY_JSON = /^\s*(\{\s*"|\[\s*["[{])/;

/** Code for more keys than this is too long to be optimised. */
const MAX_COMPILED_KEYS = 500;

function holdsJson({ place }: Target): boolean {
  const kinds = [...(place?.kinds ?? [])];
  return kinds.some((kind) => kind === 'list' || kind === 'object') && !kinds.includes('text');
}

/** The other types take blank text for absent by themselves. */
function skipsEmpty({ place }: Target): boolean {
  return !!place?.skipsEmptyCell && (place.kinds.has('text') || place.kinds.has('any'));
}

function cellBuilder(target: Target): Build {
  const { column } = target;
  if (!holdsJson(target))
    return skipsEmpty(target) ? (row) => row[column] || undefined : (row) => row[column];
  return (row) => {
    const cell = row[column] as string;
    if (!/^\s*[[{]/.test(cell)) return isBlank(cell) ? undefined : cell;
    try {
      return parseJson(cell);
    } catch {
      if (!SURELY_JSON.test(cell)) return cell;
      throw new RecordFault(`the cell in ${quoted(column)} is not valid JSON.`);
    }
  };
}

/** Whether a target's cell is taken as it is. */
const isVerbatim = (target: Target): boolean => !holdsJson(target) && !skipsEmpty(target);

/** With its keys written out, an object is built several times faster. */
function compileObject(groups: ReadonlyMap<Path[number], Target[]>, depth: number): Build {
  const scope = new Scope();
  const steps = [...groups].map(([key, group]) => {
    const first = group[0]!;
    const value =
      group.length === 1 && first.path.length === depth + 1 && isVerbatim(first)
        ? code`row${member(first.column)}`
        : code`${scope.refer(valueBuilder(group, depth + 1), 'build')}(row)`;
    return code`if ((value = ${value}) !== undefined) object${member(key)} = value;`;
  });
  return evaluate(
    code`return (row) => { const object = {}; let value; ${steps} return object; };`,
    scope,
  ) as never;
}

function containerBuilder(targets: readonly Target[], depth: number): Build {
  const groups = new Map<Path[number], Target[]>();
  for (const target of targets) remember(groups, target.path[depth]!, () => []).push(target);
  const keys = [...groups.keys()];
  const isList = keys.every((key) => typeof key === 'number');
  if (
    !isList &&
    keys.length <= MAX_COMPILED_KEYS &&
    !keys.some(isInheritedName) &&
    canGenerateCode()
  )
    return compileObject(groups, depth);
  const builders = [...groups.values()].map((group) => valueBuilder(group, depth + 1));
  return (row) => {
    const container = (isList ? [] : {}) as Data;
    for (let at = 0; at < keys.length; at++) {
      const value = builders[at]!(row);
      // Rows with fewer items leave the last numbered columns blank.
      if (value !== undefined && !(isList && isBlank(value))) writeKey(container, keys[at]!, value);
    }
    return container;
  };
}

function valueBuilder(targets: readonly Target[], depth: number): Build {
  const whole = targets.find(({ path }) => path.length === depth);
  const parts = targets.filter((target) => target !== whole);
  const buildWhole = whole ? cellBuilder(whole) : () => undefined;
  if (parts.length === 0) return buildWhole;
  const buildParts = containerBuilder(parts, depth);
  return (row) => {
    const filled = parts.find(({ column }) => !isBlank(row[column]));
    if (!filled) return buildWhole(row);
    if (!whole || isBlank(row[whole.column])) return buildParts(row);
    throw new RecordFault(`${quoted(whole.column)} and ${quoted(filled.column)} are both filled.`);
  };
}

/** CSV has no null, so blank cells stand for the empty side of a LEFT JOIN. */
function withEmptySides(build: Build, sides: readonly Target[][]): Build {
  return (row) => {
    const record = build(row) as Data;
    for (const side of sides) {
      if (!side.every(({ column }) => isBlank(row[column]))) continue;
      for (const { path } of side) writeKey(record, path[0]!, null);
    }
    return record;
  };
}

/** Gives a row the keys and the nesting of the model. Undefined if it has them already. */
export function columnNester(targets: readonly Target[], root: Place): Build | undefined {
  const sides = [...root.keysByPrefix.values()]
    .map((keys) => targets.filter(({ path }) => keys.has(path[0]!)))
    .filter((side) => side.length > 0);
  if (sides.length > 0) return withEmptySides(containerBuilder(targets, 0), sides);
  const isAsItIs = (target: Target): boolean =>
    target.path.length === 1 && target.path[0] === target.column && isVerbatim(target);
  return targets.every(isAsItIs) ? undefined : containerBuilder(targets, 0);
}
