import { type Data, kindOf } from '@mapwright/core/values';
import { checkCall } from '../checks/check-call.ts';
import { Place } from '../errors/place.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import type { Match } from '../paths/selectors/json-path-search.ts';
import { jsonPathLocator } from '../paths/selectors/json-path.ts';
import { quoted } from '../text/quoted.ts';
import { copyValue } from '../values/copy.ts';
import { type Run, runOn } from './run.ts';

/** The whole document with another value at the match. What lies beside the way is shared. */
function withValue({ parent, key }: Match, value: unknown): unknown {
  if (!parent) return value;
  const container = Array.isArray(parent.value)
    ? Object.assign([...(parent.value as unknown[])], { [key!]: value })
    : { ...(parent.value as Data), [key!]: value };
  return withValue(parent, container);
}

/**
 * Gives one whole document for each item of the array at a JSONPath, with the item in place of the array.
 *
 * @example
 * splitJson({ shop: 'A', sales: [1, 2] }, '$.sales'); // [{ shop: 'A', sales: 1 }, { shop: 'A', sales: 2 }]
 */
export function splitJson(input: unknown, path: string, limits: DocumentLimits = {}): unknown[] {
  checkCall('splitJson', limits, {});
  if (typeof path !== 'string')
    throw new TypeError(`splitJson: the path must be a string, got ${kindOf(path)}.`);
  const place: Place = Place.root();
  const split = ({ budget }: Run): unknown[] => {
    const matches = jsonPathLocator(path, budget, place)(input, budget, place);
    const [match] = matches;
    if (matches.length !== 1 || !Array.isArray(match?.value)) {
      const found = matches.length === 1 ? kindOf(match!.value) : `${matches.length} matches`;
      place.fail(`expected one array at ${quoted(path)}, got ${found}`);
    }
    return Array.from(match.value, (item) => copyValue(withValue(match, item), budget, place));
  };
  return runOn(input, split, limits);
}
