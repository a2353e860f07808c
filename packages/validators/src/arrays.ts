import { isCollection, type Unchecked } from '@mapwright/core/values';
import {
  argumentAndOptions,
  builtInRule,
  demandCount,
  type RuleDecorator,
  type RuleOptions,
  type Subject,
} from './create-rule.ts';
import { ValueSet } from './value-set.ts';

type Items = readonly unknown[] | ReadonlySet<unknown>;

const ARRAYS: Subject = {
  accepts: (value) => Array.isArray(value) || (isCollection(value) && !('next' in value)),
  expected: 'array',
};

function sizeOf(items: Items): number {
  return (Array.isArray(items) ? items : [...items]).length;
}

function counted(count: number): string {
  return `${count} item${count === 1 ? '' : 's'}`;
}

/** An array or Set of at least `min` items. Code: `array_min_size`. */
export function ArrayMinSize<Each extends boolean = false>(
  min: number,
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  demandCount('array_min_size', min);
  return builtInRule(
    ARRAYS,
    {
      code: 'array_min_size',
      standardMessage: `must have at least ${counted(min)}`,
      params: { min },
      test: (items: Items) => sizeOf(items) >= min,
      jsonSchema: { type: 'array', minItems: min },
    },
    options,
  );
}

/** An array or Set of at most `max` items. Code: `array_max_size`. */
export function ArrayMaxSize<Each extends boolean = false>(
  max: number,
  options?: RuleOptions<Each>,
): RuleDecorator<Items, Each> {
  demandCount('array_max_size', max);
  return builtInRule(
    ARRAYS,
    {
      code: 'array_max_size',
      standardMessage: `must have at most ${counted(max)}`,
      params: { max },
      test: (items: Items) => sizeOf(items) <= max,
      jsonSchema: { type: 'array', maxItems: max },
    },
    options,
  );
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
