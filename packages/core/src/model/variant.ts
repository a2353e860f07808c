import type { MapOptions, UnknownKeys } from '../contracts/call-options.ts';
import type { Variant } from '../contracts/call.ts';
import { DEFAULT_SOURCE, type Field, type ModelDefinition } from '../contracts/model.ts';
import { definitionOfRule, type Rule, type RuleDefinition } from '../contracts/rule.ts';
import type { Path } from '../paths/path.ts';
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
    omitsNull: !!options.omitNull,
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

export function activeRules(
  rules: readonly Rule[] | undefined,
  variant: Variant,
): RuleDefinition[] {
  return (rules ?? [])
    .map((rule) => definitionOfRule(rule)!)
    .filter((rule) => namesAGroup(variant, rule.groups));
}

// A call overrides its models, and a field overrides both.

export function ignoresCase(model: ModelDefinition, variant: Variant): boolean {
  return variant.ignoreCase ?? model.options.ignoreCase ?? false;
}

export function unknownKeysOf(model: ModelDefinition, variant: Variant): UnknownKeys {
  if (model.mapping?.planOtherKeys) return 'keep';
  return variant.unknownKeys ?? model.options.unknownKeys ?? 'drop';
}

export function isStrict(field: Field, model: ModelDefinition, variant: Variant): boolean {
  return field.options.strict ?? variant.strict ?? model.options.strict ?? false;
}

/** A position cannot be left out of an array. */
export function omitsNullAt(path: Path, { omitsNull }: Variant): boolean {
  return omitsNull && typeof path.at(-1) !== 'number';
}
