import { FLAG, TEXT } from '@mapwright/core/mistakes';
import { type Data, isPlainObject, kindOf, type Unchecked, writeKey } from '@mapwright/core/values';
import { checkKeys } from '../checks/check-keys.ts';
import { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import { FUNCTION_OR_NAME, functionFrom } from '../functions/function-or-name.ts';
import { type Callable, findNamed } from '../functions/functions.ts';
import { stepsToRead } from '../limits/costs.ts';
import { readOwn } from '../paths/read-own.ts';
import { Removals } from '../paths/removals.ts';
import { quoted } from '../text/quoted.ts';
import { copyValue } from '../values/copy.ts';
import type { Draft } from './draft.ts';
import { findMatches } from './find-matches.ts';
import { readDestination, readPattern, type Segment } from './patterns.ts';
import { rename } from './rename.ts';

/** Gives the new value. `path` is the value's own, with dots between its keys. */
export type ReshapeFunction = (value: Unchecked, path: string) => unknown;

/** One change to a document. In a `path`, `[]` is any item of an array and `*` is one key or more. */
export type ReshapeRule =
  | {
      readonly type: 'rename';
      readonly path: string;
      /** `$1`, `$2` and so on stand for what the wildcards matched. */
      readonly toPath: string;
      /** Replaces a value that is already at `toPath`, which is otherwise an error. */
      readonly overwrite?: boolean | undefined;
    }
  | { readonly type: 'exclude' | 'remove'; readonly path: string }
  | { readonly type: 'map'; readonly path: string; readonly fn: ReshapeFunction | string };

type Change = (draft: Draft) => void;
type Functions = ReadonlyMap<string, Callable>;
type ReadRule = (rule: Data, place: Place, functions: Functions) => Change;

const COMMON = { type: TEXT, path: TEXT };

function patternOf(rule: Data, place: Place): Segment[] {
  return readPattern(rule.path as string, place.at('path'));
}

const readRename: ReadRule = (rule, place) => {
  checkKeys(rule, { ...COMMON, toPath: TEXT, overwrite: FLAG }, ['path', 'toPath'], place);
  const pattern = patternOf(rule, place);
  const destination = readDestination(rule.toPath as string, pattern, place.at('toPath'));
  return (draft) => rename(draft, { pattern, destination, overwrite: !!rule.overwrite, place });
};

const readExclude: ReadRule = (rule, place) => {
  checkKeys(rule, COMMON, ['path'], place);
  const pattern = patternOf(rule, place);
  return (draft) => {
    const removals = new Removals();
    for (const { parent, key } of findMatches(draft, pattern, { inner: false }, place))
      removals.remove(parent, key);
    removals.closeUp(draft.budget, place);
  };
};

const readMap: ReadRule = (rule, place, functions) => {
  checkKeys(rule, { ...COMMON, fn: FUNCTION_OR_NAME }, ['path', 'fn'], place);
  const pattern = patternOf(rule, place);
  const fn = functionFrom(rule.fn, 'function', functions, place.at('fn'));
  return (draft) => {
    for (const { parent, key, path } of findMatches(draft, pattern, { inner: true }, place)) {
      const value = readOwn(parent, key);
      const dotted = path.join('.');
      draft.budget.spend(stepsToRead(dotted), place);
      const result = callCustom(`fn at ${quoted(dotted)}`, () => fn(value, dotted), place);
      // Later rules change the result in place, and it may be an object that the function keeps.
      if (result !== value)
        writeKey(parent as Data, key, copyValue(result, draft.budget, place, path.length));
    }
  };
};

const RULES = new Map([
  ['rename', readRename],
  ['exclude', readExclude],
  ['remove', readExclude],
  ['map', readMap],
]);

export function readRules(rules: unknown, functions: Functions): Change[] {
  const root = Place.root();
  if (!Array.isArray(rules)) return root.fail(`the rules must be an array, got ${kindOf(rules)}`);
  return rules.map((rule: unknown, at) => {
    const place = root.at(at);
    if (!isPlainObject(rule)) return place.fail(`a rule must be an object, got ${kindOf(rule)}`);
    if (typeof rule.type !== 'string') return place.fail('type must be rename, exclude or map');
    return findNamed('type', rule.type, RULES, place.at('type'))(rule, place, functions);
  });
}
