import type { MapOptions } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import { didYouMean } from '../issues/nearest.ts';
import {
  FLAG,
  FUNCTION,
  isFunction,
  LIMIT,
  NUMBER,
  oneOfTexts,
  type OptionKind,
  TEXT,
  TEXTS,
  UNKNOWN_KEYS,
} from '../issues/option-kinds.ts';
import { createCall } from '../runtime/call.ts';
import { isMap } from '../values/built-ins.ts';
import { type Data, isObject } from '../values/records.ts';

/** Each step of each path is planned, and the paths may come from a request. */
function isInclude(paths: string[]): boolean {
  return (
    TEXTS[1](paths as never) &&
    paths.length <= 100 &&
    paths.every((path) => path.split('.').length <= 32)
  );
}

export const CALL_OPTIONS = new Map<string, OptionKind>([
  ['source', TEXT],
  ['sources', ['an array', Array.isArray]],
  ['include', ['an array of up to 100 paths, each of up to 32 properties', isInclude]],
  ['groups', TEXTS],
  ['version', NUMBER],
  ['strict', FLAG],
  ['unknownKeys', UNKNOWN_KEYS],
  ['ignoreCase', FLAG],
  ['omitNull', FLAG],
  [
    'converters',
    [
      'a Map from types to functions',
      (map: unknown) => isMap(map) && [...map.values()].every(isFunction),
    ],
  ],
  ['references', oneOfTexts('preserve')],
  ['maxDepth', LIMIT],
  ['maxIssues', LIMIT],
  ['concurrency', LIMIT],
  ['onError', FUNCTION],
]);

/** Another case, or a lost plural, would silently switch a check off. */
const MISSPELLINGS = new Map(
  [...CALL_OPTIONS.keys()].flatMap((name) =>
    [name, name.replace(/s$/, '')].map((wrong) => [wrong.toLowerCase(), name] as const),
  ),
).set('omitnulls', 'omitNull');

export const WITHOUT_OPTIONS: Call = createCall(Object.freeze({}));

/** Other keys are let through, because hooks and converters get the options object. */
function checkOptions(options: Data): void {
  for (const name in options) {
    const kind = CALL_OPTIONS.get(name);
    if (!kind && MISSPELLINGS.has(name.toLowerCase())) {
      throw new TypeError(
        `The option ${name} does not exist${didYouMean(MISSPELLINGS.get(name.toLowerCase()))}`,
      );
    }
    if (kind && options[name] !== undefined && !kind[1](options[name] as never)) {
      throw new TypeError(`The option ${name} must be ${kind[0]}.`);
    }
  }
}

export function beginCall(options: MapOptions | undefined): Call {
  // `instances.map(toMap)` passes an index.
  if (options == null || typeof options === 'number') return WITHOUT_OPTIONS;
  if (!isObject(options)) {
    const cure = isFunction(options) ? ', such as { as: Type }' : '';
    throw new TypeError(`The options must be an object${cure}.`);
  }
  checkOptions(options);
  return createCall(options);
}
