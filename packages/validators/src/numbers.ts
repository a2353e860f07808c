import type { Comparison, RuleDefinition } from '@mapwright/core/declaring';
import { isUnsafeInteger } from '@mapwright/core/values';
import { asParam } from './as-param.ts';
import {
  builtInRule,
  demand,
  type RuleDecorator,
  type RuleOptions,
  type Subject,
} from './create-rule.ts';

type Numeric = number | bigint;

function isNumeric(value: unknown): boolean {
  return Number.isFinite(value) || typeof value === 'bigint';
}

const NUMBERS: Subject = { accepts: isNumeric, expected: 'number' };

const COMPARING: Record<Comparison, (value: Numeric, limit: Numeric) => boolean> = {
  '<': (value, limit) => value < limit,
  '<=': (value, limit) => value <= limit,
  '>=': (value, limit) => value >= limit,
  '>': (value, limit) => value > limit,
};

type Test = Pick<RuleDefinition, 'test' | 'inline'>;

function comparing(comparison: Comparison, limit: Numeric): Test {
  const compare = COMPARING[comparison];
  return {
    test: (value: Numeric) => compare(value, limit),
    inline: typeof limit === 'number' ? { of: 'number', bounds: [[comparison, limit]] } : undefined,
  };
}

/** A rule on numbers that one keyword of JSON Schema states. */
function limitRule(
  code: string,
  standardMessage: string,
  [keyword, limit, param]: [keyword: string, limit: Numeric, param?: string],
  test: Test,
  options: RuleOptions | undefined,
): RuleDecorator {
  demand(code, isNumeric(limit), 'its limit must be a number');
  const named = param && { given: { [param]: limit }, params: { [param]: asParam(limit) } };
  const jsonSchema = { type: 'number', [keyword]: Number(limit) };
  return builtInRule(NUMBERS, { code, standardMessage, ...test, jsonSchema, ...named }, options);
}

/** A number or bigint of at least `min`. Code: `min`. */
export function Min<Each extends boolean = false>(
  min: Numeric,
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  const test = comparing('>=', min);
  return limitRule('min', 'must be at least {min}', ['minimum', min, 'min'], test, options);
}

/** A number or bigint of at most `max`. Code: `max`. */
export function Max<Each extends boolean = false>(
  max: Numeric,
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  const test = comparing('<=', max);
  return limitRule('max', 'must be at most {max}', ['maximum', max, 'max'], test, options);
}

/** A whole number below 2^53, or a bigint. Code: `is_int`. */
export function IsInt<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  return builtInRule(
    { accepts: (value) => isNumeric(value) && !isUnsafeInteger(value), expected: 'number' },
    {
      code: 'is_int',
      standardMessage: 'must be a whole number',
      test: (value: Numeric) => Number.isInteger(value) || typeof value === 'bigint',
      inline: { of: 'number', isWhole: true, bounds: [] },
      jsonSchema: { type: 'integer' },
    },
    options,
  );
}

/** Greater than zero. Code: `is_positive`. */
export function IsPositive<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  const test = comparing('>', 0);
  return limitRule('is_positive', 'must be greater than 0', ['exclusiveMinimum', 0], test, options);
}

/** Less than zero. Code: `is_negative`. */
export function IsNegative<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  const test = comparing('<', 0);
  return limitRule('is_negative', 'must be less than 0', ['exclusiveMaximum', 0], test, options);
}

/** A number as it is written in decimal: `digits` times ten to the `exponent`. */
function decimalOf(value: Numeric): { digits: bigint; exponent: number } {
  const [mantissa, exponent = '0'] = String(value).split('e') as [string, string?];
  const [whole, fraction = ''] = mantissa.split('.') as [string, string?];
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** In binary, 0.07 is no multiple of 0.01. People mean the decimal numbers that they wrote. */
function divides(divisor: Numeric, value: Numeric): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor))
    return Number(value) % Number(divisor) === 0;
  const [dividend, by] = [decimalOf(value), decimalOf(divisor)];
  const scaled = ({ digits, exponent }: typeof by): bigint =>
    digits * 10n ** BigInt(exponent - Math.min(dividend.exponent, by.exponent));
  return scaled(dividend) % scaled(by) === 0n;
}

/** A multiple of `divisor`, in decimal arithmetic. Code: `is_divisible_by`. */
export function IsDivisibleBy<Each extends boolean = false>(
  divisor: Numeric,
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  const [code, message] = ['is_divisible_by', 'must be a multiple of {divisor}'];
  demand(code, isNumeric(divisor) && divisor > 0, 'its divisor must be greater than 0');
  const test = (value: Numeric): boolean => divides(divisor, value);
  return limitRule(code, message, ['multipleOf', divisor, 'divisor'], { test }, options);
}
