import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { childOf } from '../read-own.ts';
import { parseJsonPath } from './json-path-parser.ts';
import { type Match, Search } from './json-path-search.ts';
import type { Segment } from './json-path-syntax.ts';
import type { PathLanguage, Select } from './selector.ts';

type Locate = (data: unknown, budget: Budget, place: Place) => Match[];

function keyOf({ choices, isDeep }: Segment): string | number | undefined {
  const [choice] = choices;
  return !isDeep && choices.length === 1 && 'key' in choice! ? choice.key : undefined;
}

/** Most paths are a row of keys, and need no lists of matches. */
function selectKeys(keys: readonly (string | number)[]): Select {
  const steps = keys.length >> 2;
  return (data, budget, place) => {
    if (steps > 0) budget.spend(steps, place);
    let value = data;
    for (let at = 0; at < keys.length; at++) value = childOf(value, keys[at]!);
    return value;
  };
}

function selectMatches(segments: readonly Segment[], isAlwaysList: boolean): Select {
  return (data, budget, place) => {
    const values = new Search(data, budget, place).find(segments).map(({ value }) => value);
    return values.length > (isAlwaysList ? 0 : 1) ? values : values[0];
  };
}

export const jsonPath: PathLanguage = (path, budget, place) => {
  const segments = parseJsonPath(path, budget, place);
  const keys = segments.map(keyOf);
  const select = keys.every((key) => key !== undefined)
    ? selectKeys(keys)
    : selectMatches(segments, false);
  if (!segments.at(-1)?.isBracketed) return { select };
  if (keys.at(-1) === undefined) return { select, selectList: selectMatches(segments, true) };
  return {
    select,
    selectList(data, budget, place) {
      const value = select(data, budget, place);
      return value == null || Array.isArray(value) ? value : [value];
    },
  };
};

/** For changing a document: gives where each match is. */
export function jsonPathLocator(path: string, budget: Budget, place: Place): Locate {
  const segments = parseJsonPath(path, budget, place);
  return (data, budget, place) => new Search(data, budget, place).find(segments);
}
