import { canGenerateCode, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import {
  type Data,
  isInheritedName,
  isObject,
  type Path,
  readPath,
  remember,
  writeKey,
} from '@mapwright/core/values';
import { DATES, NUMBERS, quoted, respellFlag } from '@mapwright/csv';
import type { ReadOptions } from '../options.ts';
import { Column } from './column.ts';
import type { Place } from './place.ts';
import { RecordFault } from './record-fault.ts';

/** Far past core's usual `maxDepth`, and well within the stack. */
const MAX_DEPTH = 1000;

/** Gives the value with its numbers and dates respelled. What changes is copied. */
type Visit = (value: unknown, depth: number) => unknown;

/** Visits fixed keys of an object. Written out, each has a call site of its own, which is twice as fast. */
function compileVisit(visits: ReadonlyMap<Path[number], Visit>): Visit | undefined {
  if ([...visits.keys()].some(isInheritedName) || !canGenerateCode()) return undefined;
  const scope = new Scope();
  const steps = [...visits].map(
    ([key, visit]) => code`
      before = value${member(key)};
      after = ${scope.refer(visit, 'visit')}(before, depth);
      if (after !== before) (result === value ? (result = { ...value }) : result)${member(key)} = after;`,
  );
  return evaluate(
    code`return (value, depth) => { let result = value, before, after; ${steps} return result; };`,
    scope,
  ) as never;
}

/** Rewrites the text that a model reads as numbers and dates in the way that core accepts. */
export class Respeller {
  readonly columns: Column[] = [];
  readonly #visits = new Map<Place, Visit>();
  readonly #visitRoot: Visit;
  #line = 0;
  #isObserving = false;

  constructor(
    root: Place,
    private readonly options: ReadOptions,
  ) {
    this.#visitRoot = this.#visitFor(root, 'the record');
  }

  respell(record: unknown, line: number): unknown {
    this.#line = line;
    return this.#visitRoot(record, 0);
  }

  /** Lets the columns learn from a record that lies ahead. */
  observe(record: unknown, line: number): void {
    this.#isObserving = true;
    this.respell(record, line);
    this.#isObserving = false;
  }

  #visitFor(place: Place, name: string): Visit {
    return remember(this.#visits, place, (): Visit => {
      let visitText: Visit | undefined;
      let visitInside: Visit | undefined;
      return (value, depth) => {
        if (typeof value === 'string')
          return (visitText ??= this.#textVisit(place, name))(value, depth);
        if (!isObject(value) || depth > MAX_DEPTH) return value;
        return (visitInside ??= this.#insideVisit(place, name))(value, depth + 1);
      };
    });
  }

  #textVisit({ kinds, items }: Place, name: string): Visit {
    const spelling = kinds.has('number') ? NUMBERS : kinds.has('date') ? DATES : undefined;
    if (kinds.has('flag') && kinds.size === 1) return respellFlag as Visit;
    // A lone date is a list of one. A lone 1,2 may be a list of two, and is left to be refused.
    if (!spelling) return items?.kinds.has('date') ? this.#visitFor(items, name) : (text) => text;
    const column = new Column(spelling, name, this.options[spelling.option]);
    this.columns.push(column);
    const isShared = kinds.size > 1;
    return (text) => {
      if (this.#isObserving) return (column.observe(text as string, this.#line), text);
      const respelled = column.read(text as string, this.#line);
      if (!isShared || respelled === (text as string).trim()) return isShared ? text : respelled;
      throw new RecordFault(
        `${quoted(text as string)} in ${quoted(name)} would have to be read as ${quoted(respelled)}, but a field of another type reads it too.`,
      );
    };
  }

  #insideVisit(place: Place, name: string): Visit {
    if (place.union) {
      const { tagPath, members } = place.union;
      return (value, depth) => {
        const tag = readPath(value, tagPath);
        const member = (!isObject(tag) && members.get(String(tag))) || members.get(undefined);
        return member ? this.#visitFor(member(), name)(value, depth) : value;
      };
    }
    const visits = new Map<Path[number], Visit>();
    for (const key of place.keys) {
      const inner = place.at(key)!;
      if ([...inner.kinds].some((kind) => kind !== 'text' && kind !== 'any'))
        visits.set(key, this.#visitFor(inner, typeof key === 'number' ? `${name}[${key}]` : key));
    }
    const { items } = place;
    const visitItem = items && this.#visitFor(items, name);
    const [ownKeys, ownVisits] = [[...visits.keys()], [...visits.values()]];
    const wraps = place.kinds.has('list') && !place.kinds.has('object');
    const visitKeys = visitItem ? undefined : compileVisit(visits);
    return (value, depth) => {
      const isList = Array.isArray(value);
      if (visitKeys && !isList) return visitKeys(value, depth);
      if (visitItem && wraps && !isList) return visitItem(value, depth);
      const keys = !visitItem ? ownKeys : isList ? [...value.keys()] : Object.keys(value as Data);
      let result = value as Data;
      for (let at = 0; at < keys.length; at++) {
        const key = keys[at]!;
        // What a key such as `constructor` inherits is a function or has no text, and stays as it is.
        const before = result[key];
        const after = (visitItem ? (visits.get(key) ?? visitItem) : ownVisits[at]!)(before, depth);
        if (after === before) continue;
        if (result === value) result = (isList ? [...(value as unknown[])] : { ...result }) as Data;
        writeKey(result, key, after);
      }
      return result;
    };
  }
}
