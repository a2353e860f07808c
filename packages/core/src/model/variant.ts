import type { MapOptions } from '../contracts/call-options.ts';
import type { Variant } from '../contracts/call.ts';
import { DEFAULT_SOURCE } from '../contracts/model.ts';
import { remember } from '../values/remember.ts';

export function variantOf(options: MapOptions, isPlain = false): Variant {
  return {
    source: options.source ?? DEFAULT_SOURCE,
    groups: [...new Set(options.groups)].sort(),
    include: [...new Set(options.include)].sort(),
    version: options.version,
    strict: options.strict,
    unknownKeys: options.unknownKeys,
    ignoreCase: options.ignoreCase,
    preservesReferences: options.references === 'preserve',
    convertedTypes: [...(options.converters?.keys() ?? [])],
    isPlain,
  };
}

const typeIds = new WeakMap<object, number>();
let nextTypeId = 0;

/** Equal for equal variants. */
export function keyOfVariant(variant: Variant): string {
  const ids = variant.convertedTypes.map((type) =>
    remember(typeIds, Object(type) as object, () => nextTypeId++),
  );
  return JSON.stringify(Object.values({ ...variant, convertedTypes: ids }));
}

export function namesAGroup(variant: Variant, groups: readonly string[] | undefined): boolean {
  return !groups || groups.some((group) => variant.groups.includes(group));
}
