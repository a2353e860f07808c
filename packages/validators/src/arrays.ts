import type { RuleDefinition } from '@mapwright/core/declaring';
import { isCollection, type Unchecked } from '@mapwright/core/values';
import { asParam } from './as-param.ts';
import {
  argumentAndOptions,
  builtInRule,
  demand,
  demandCount,
  type RuleDecorator,
  type RuleOptions,
  type Subject,
} from './create-rule.ts';
import { enumKeyword } from './equality.ts';
import { ValueSet } from './value-set.ts';

type Items = readonly unknown[] | ReadonlySet<unknown>;

const ARRAYS: Subject = {
  accepts: (value) => Array.isArray(value) || (isCollection(value) && !('next' in value)),
  expected: 'array',
};

function sizeOf(items: Items): number {
  return (Array.isArray(items) ? items : [...items]).length;
}

function bySize(bound: 'min' | 'max', limit: number): Pick<RuleDefinition, 'test' | 'inline'> {
  const isMin = bound === 'min';
  return {
    test: (items: Items) => (isMin ? sizeOf(items) >= limit : sizeOf(items) <= limit),
    inline: { of: 'array', bounds: [[isMin ? '>=' : '<=', limit]] },
  };
}

function sizeRule(bound: 'min' | 'max', limit: number, options?: RuleOptions): RuleDecorator {
  const [code, isMin] = [`array_${bound}_size`, bound === 'min'];
  demandCount(code, limit);
  const definition = {
    code,
    standardMessage: `must have at ${isMin ? 'least' : 'most'} ${limit} item${limit === 1 ? '' : 's'}`,
    params: { [bound]: limit },
    ...bySize(bound, limit),
    jsonSchema: { type: 'array', [`${bound}Items`]: limit },
  };
  return builtInRule(ARRAYS, definition, options);
}

/** An array or Set of at least `min` items. Code: `array_min_size`. */
export function ArrayMinSize<Each extends boolean = false>(
  min: number,
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  return sizeRule('min', min, options);
}

/** An array or Set of at most `max` items. Code: `array_max_size`. */
export function ArrayMaxSize<Each extends boolean = false>(
  max: number,
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  return sizeRule('max', max, options);
}

/** No two items, or no two results of `identify`, have the same content. Code: `array_unique`. */
export function ArrayUnique<Each extends boolean = false>(
  identifyOrOptions?: ((item: Unchecked) => unknown) | RuleOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  const [identify, ruleOptions] = argumentAndOptions<(item: unknown) => unknown>(
    identifyOrOptions,
    options,
  );
  const identities = (items: Items): Items =>
    identify ? Array.from(items, (item) => (item == null ? item : identify(item))) : items;
  return builtInRule(
    ARRAYS,
    {
      code: 'array_unique',
      given: { by: identify },
      standardMessage: 'must not have duplicates',
      isPure: !identify,
      test: (items: Items) => new ValueSet(identities(items)).size === sizeOf(items),
      jsonSchema: identify ? { type: 'array' } : { type: 'array', uniqueItems: true },
    },
    ruleOptions,
  );
}

/** An array or Set with an item. Code: `array_not_empty`. */
export function ArrayNotEmpty<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  const definition = {
    code: 'array_not_empty',
    standardMessage: 'must not be empty',
    ...bySize('min', 1),
    jsonSchema: { type: 'array', minItems: 1 },
  };
  return builtInRule(ARRAYS, definition, options);
}

/** An array or Set that has all of `values`. Code: `array_contains`. */
export function ArrayContains<Each extends boolean = false>(
  values: readonly unknown[],
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  demand('array_contains', Array.isArray(values), 'it needs an array of values');
  const wanted = [...values];
  const definition = {
    code: 'array_contains',
    standardMessage: 'must contain {values}',
    given: { values: wanted },
    params: { values: wanted.map(asParam) },
    test(items: Items) {
      const present = new ValueSet(items);
      return wanted.every((value) => present.has(value));
    },
    // OpenAPI 3.0 has no `contains`.
    jsonSchema: { type: 'array', minItems: new ValueSet(wanted).size },
  };
  return builtInRule(ARRAYS, definition, options);
}

/** An array or Set that has none of `values`. Code: `array_not_contains`. */
export function ArrayNotContains<Each extends boolean = false>(
  values: readonly unknown[],
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  demand('array_not_contains', Array.isArray(values), 'it needs an array of values');
  const forbidden = new ValueSet(values);
  const keyword = enumKeyword(values);
  const definition = {
    code: 'array_not_contains',
    given: { values },
    // Listing them would give an item away.
    standardMessage: 'has an item that is not allowed',
    test: (items: Items) => ![...items].some((item) => forbidden.has(item)),
    jsonSchema: { type: 'array', ...(keyword && { items: { not: keyword } }) },
  };
  return builtInRule(ARRAYS, definition, options);
}
