import type { MapOptions, UnknownKeys } from '../model/call-options.ts';
import { DEFAULT_SOURCE } from '../model/model-definition.ts';
import { remember } from '../values/remember.ts';

/** The options of a call that change its plan. */
export interface Variant {
  readonly source: string;
  readonly groups: readonly string[];
  readonly include: readonly string[];
  readonly version: number | undefined;
  readonly strict: boolean | undefined;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly ignoreCase: boolean | undefined;
  readonly preservesReferences: boolean;
  /** The types that the call brings converters for. The functions are looked up as it runs. */
  readonly convertedTypes: readonly unknown[];
  /** `select`: models give plain objects. */
  readonly isPlain: boolean;
}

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
