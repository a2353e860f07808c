import type { Call } from '../contracts/call.ts';
import type { Converter, PlanNode } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Type } from '../contracts/type.ts';
import { andThen, type Halt } from '../issues/halt.ts';
import { applyNaming, type Naming } from '../paths/naming.ts';
import { leaving, tooDeep, under } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { duplicateKey } from '../types/keyed.ts';
import { isPlainObject, recordFrom } from '../values/records.ts';
import { remember } from '../values/remember.ts';

export type Rename = (key: string) => string;

/** Keys come from the data, so only so many spellings are kept. */
const MAX_REMEMBERED = 2000;

/** Dates, paths and addresses are keys too, and a convention would only destroy them. */
const WORDS = /^[_$@]*\p{L}[\p{L}\p{M}\d_ -]*$/u;

/** An id in a key must come out as it went in: a UUID, a long hex number, a random token, a locale. */
const IDS = [
  /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i,
  /(?=[a-f]*\d)[\da-f]{16}/i,
  /(?=[a-z\d]{12})([a-z]*\d+[a-z]){3}/i,
  /^[a-z]+_(?=.*\d)(?=.*[A-Z].*[a-z])[A-Za-z\d]{14,}$/,
  /^[a-z]{2}([-_][A-Z][a-z]{3})?([-_][A-Z]{2}|-\d{3})$/,
];

/** No word is this long, and the patterns above need not be tried on more. */
const MAX_KEY_LENGTH = 256;

function isSpelledByConvention(key: string): boolean {
  return key.length <= MAX_KEY_LENGTH && WORDS.test(key) && !IDS.some((id) => id.test(key));
}

export function renamer(naming: Naming | undefined): Rename {
  const known = new Map<string, string>();
  return (key) => {
    if (known.size >= MAX_REMEMBERED) known.clear();
    return remember(known, key, () =>
      typeof naming === 'function' || isSpelledByConvention(key) ? applyNaming(naming, key) : key,
    );
  };
}

/** `user_id` and `userId` would become one key, and one of the values would be lost. */
export function firstClash(keys: readonly string[], names: readonly string[]): Halt | undefined {
  const seen = new Set<string>();
  const at = names.findIndex((name, index) => seen.add(name).size <= index);
  return at < 0 ? undefined : under([keys[at]!], duplicateKey());
}

/** Copies plain data with its keys renamed. `other` gets the values that are no plain data. */
function renamingConverter(rename: Rename, other: Converter, context: TypeContext): Converter {
  function convert(value: unknown, depth: number, call: Call): unknown {
    const record = isPlainObject(value) ? context.shownPart(value) : undefined;
    const keys = record && Object.keys(record);
    if (!keys && !Array.isArray(value)) return other(value, depth, call);
    if (depth >= call.maxDepth) return tooDeep(call);
    const items: unknown[] = record ? Object.values(record) : (value as unknown[]);
    const converted = convertEach(
      items.length,
      (at) => convert(items[at], depth + 1, call),
      call,
      keys,
    );
    if (!keys) return leaving(value, converted);
    const names = keys.map(rename);
    return leaving(
      value,
      andThen(
        converted,
        (values: unknown[]) => firstClash(keys, names) ?? recordFrom(names, values),
      ),
    );
  }
  return convert;
}

/** Any value, whose keys go from the source's `naming` to the result's and back. */
export function convertedKeys(ofResult: Naming, ofSource: Naming | undefined): Type<unknown> {
  const renamers = { in: renamer(ofResult), out: renamer(ofSource) };
  return defineType({
    kind: 'codec',
    form: 'convertKeys',
    name: 'convertKeys',
    parts: [],
    plan: (context): PlanNode => ({
      kind: 'composite',
      expected: 'a value',
      build(link): Converter {
        const { direction, untypedOutput } = context;
        if (direction === 'out')
          return renamingConverter(renamers.out, link(untypedOutput), context);
        const unchanged: Converter = (value) => value;
        return direction === 'in' ? renamingConverter(renamers.in, unchanged, context) : unchanged;
      },
    }),
  });
}
