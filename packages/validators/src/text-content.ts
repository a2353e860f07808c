import type { JsonSchema } from '@mapwright/core/values';
import isByteLength from 'validator/lib/isByteLength.js';
import {
  argumentAndOptions,
  builtInRule,
  demand,
  demandCount,
  type RuleDecorator,
  type RuleOptions,
} from './create-rule.ts';
import { formatRule } from './format-rule.ts';
import { STRINGS } from './strings.ts';

function demandSeed(code: string, seed: string): void {
  demand(code, typeof seed === 'string' && seed !== '', 'it needs the text to look for');
}

/** A Unicode pattern cannot find half a surrogate pair in a whole one, as `includes` does. */
function patternKeyword(seed: string): JsonSchema | undefined {
  return /\p{Surrogate}/u.test(seed)
    ? undefined
    : { pattern: seed.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') };
}

/** Text that has `seed` in it. Code: `contains`. */
export function Contains<Each extends boolean = false>(
  seed: string,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  demandSeed('contains', seed);
  const definition = {
    code: 'contains',
    standardMessage: 'must contain {seed}',
    params: { seed },
    test: (text: string) => text.includes(seed),
    jsonSchema: { type: 'string', ...patternKeyword(seed) },
  };
  return builtInRule(STRINGS, definition, options);
}

/** Text that does not have `seed` in it. Code: `not_contains`. */
export function NotContains<Each extends boolean = false>(
  seed: string,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  demandSeed('not_contains', seed);
  const keyword = patternKeyword(seed);
  const definition = {
    code: 'not_contains',
    given: { seed },
    // Naming it would give a part of the value away.
    standardMessage: 'contains text that is not allowed',
    test: (text: string) => !text.includes(seed),
    // A second `type` would make a validator that coerces turn null into ''.
    jsonSchema: { type: 'string', ...(keyword && { not: { ...keyword, not: { enum: [null] } } }) },
  };
  return builtInRule(STRINGS, definition, options);
}

/** Text of `min` to `max` bytes in UTF-8. Without `max` it may be longer. Code: `is_byte_length`. */
export function IsByteLength<Each extends boolean = false>(
  min: number,
  maxOrOptions?: number | RuleOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  const code = 'is_byte_length';
  const [max, ruleOptions] = argumentAndOptions<number>(maxOrOptions, options);
  demandCount(code, min);
  demandCount(code, max ?? min);
  demand(code, min <= (max ?? min), 'its max must not be less than its min');
  const params = max === undefined ? { min } : { min, max };
  const noun = `${max === undefined ? `at least ${min}` : `${min} to ${max}`} byte${(max ?? min) === 1 ? '' : 's'} long`;
  // A character takes one to four bytes.
  const keywords = { minLength: Math.ceil(min / 4), ...(max !== undefined && { maxLength: max }) };
  return formatRule(
    { code, noun, check: isByteLength, args: [params], given: params, params, keywords },
    ruleOptions,
  );
}
