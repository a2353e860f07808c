import { isUnsafeInteger, type JsonSchema } from '@mapwright/core/values';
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

function keyword(name: string, limit: Numeric): JsonSchema {
  return { type: 'number', [name]: Number(limit) };
}

/** A number or bigint of at least `min`. Code: `min`. */
export function Min<Each extends boolean = false>(
  min: Numeric,
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  demand('min', isNumeric(min), 'its limit must be a number');
  return builtInRule(
    NUMBERS,
    {
      code: 'min',
      standardMessage: 'must be at least {min}',
      given: { min },
      params: { min: asParam(min) },
      test: (value: Numeric) => value >= min,
      jsonSchema: keyword('minimum', min),
    },
    options,
  );
}

/** A number or bigint of at most `max`. Code: `max`. */
export function Max<Each extends boolean = false>(
  max: Numeric,
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  demand('max', isNumeric(max), 'its limit must be a number');
  return builtInRule(
    NUMBERS,
    {
      code: 'max',
      standardMessage: 'must be at most {max}',
      given: { max },
      params: { max: asParam(max) },
      test: (value: Numeric) => value <= max,
      jsonSchema: keyword('maximum', max),
    },
    options,
  );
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
      jsonSchema: { type: 'integer' },
    },
    options,
  );
}

/** Greater than zero. Code: `is_positive`. */
export function IsPositive<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  return builtInRule(
    NUMBERS,
    {
      code: 'is_positive',
      standardMessage: 'must be greater than 0',
      test: (value: Numeric) => value > 0,
      jsonSchema: keyword('exclusiveMinimum', 0),
    },
    options,
  );
}

/** Less than zero. Code: `is_negative`. */
export function IsNegative<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<Numeric, Each> {
  return builtInRule(
    NUMBERS,
    {
      code: 'is_negative',
      standardMessage: 'must be less than 0',
      test: (value: Numeric) => value < 0,
      jsonSchema: keyword('exclusiveMaximum', 0),
    },
    options,
  );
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
  demand(
    'is_divisible_by',
    isNumeric(divisor) && divisor > 0,
    'its divisor must be greater than 0',
  );
  return builtInRule(
    NUMBERS,
    {
      code: 'is_divisible_by',
      standardMessage: 'must be a multiple of {divisor}',
      given: { divisor },
      params: { divisor: asParam(divisor) },
      test: (value: Numeric) => divides(divisor, value),
      jsonSchema: keyword('multipleOf', divisor),
    },
    options,
  );
}
