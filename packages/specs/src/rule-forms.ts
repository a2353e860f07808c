import { type Rule, tryMap } from '@mapwright/core';
import { NUMBER } from '@mapwright/core/mistakes';
import type { RuleOptions } from '@mapwright/validators';
import * as rules from '@mapwright/validators';
import { formatForms } from './format-forms.ts';
import { withinItsClass, withLinearPattern } from './load/bounded-patterns.ts';
import { functionReference } from './load/read-expression.ts';
import {
  anything,
  count,
  either,
  isText,
  listOf,
  number,
  recordOf,
  refined,
  type Shape,
  simple,
  text,
  texts,
} from './load/shapes.ts';
import type { RuleForm } from './rule-form.ts';

export type { RuleForm };

const bigInteger = simple<string>(
  ['a number, or an integer as text', (value: string) => /^-?\d+$/.test(value)],
  {
    type: 'string',
    pattern: String.raw`^-?\d+$`,
  },
);
const numeric = either<unknown>(
  'a number',
  [(value) => NUMBER[1](value as never), number],
  [isText, refined(bigInteger, BigInt)],
);
const date = either<unknown>(
  'a date in ISO 8601 or { "function": name }',
  [
    isText,
    refined(text, (given, place) => {
      const result = tryMap(given, Date);
      return result.ok ? result.value : place.mistake(result.issues[0]!.message);
    }),
  ],
  [() => true, functionReference],
);

function bare(code: string, create: (options: RuleOptions) => Rule): RuleForm {
  return { code, args: {}, required: [], create: (_args, options) => create(options) };
}

function taking(
  code: string,
  name: string,
  shape: Shape<unknown>,
  create: (argument: never, options: RuleOptions) => Rule,
): RuleForm {
  return {
    code,
    args: { [name]: shape },
    required: [name],
    create: (args: Record<string, never>, options) => create(args[name]!, options),
  };
}

function optional(form: RuleForm): RuleForm {
  return { ...form, required: [] };
}

export const RULE_FORMS: ReadonlyMap<string, RuleForm> = new Map(
  Object.entries<RuleForm>({
    Min: taking('min', 'min', numeric, rules.Min),
    Max: taking('max', 'max', numeric, rules.Max),
    IsInt: bare('is_int', rules.IsInt),
    IsPositive: bare('is_positive', rules.IsPositive),
    IsNegative: bare('is_negative', rules.IsNegative),
    IsDivisibleBy: taking('is_divisible_by', 'divisor', numeric, rules.IsDivisibleBy),
    Length: {
      code: 'length',
      args: { min: count, max: count },
      required: ['min'],
      create: ({ min, max }: { min: number; max?: number }, options) =>
        rules.Length(min, max, options),
    },
    MinLength: taking('min_length', 'min', count, rules.MinLength),
    MaxLength: taking('max_length', 'max', count, rules.MaxLength),
    Matches: {
      code: 'matches',
      args: { pattern: text, flags: text },
      required: ['pattern'],
      create: ({ pattern, flags }: { pattern: string; flags?: string }, options) =>
        rules.Matches(pattern, flags, options),
      bound: withLinearPattern,
    },
    IsNotEmpty: bare('is_not_empty', rules.IsNotEmpty),
    IsIn: taking('is_in', 'values', listOf(anything), rules.IsIn),
    IsNotIn: taking('is_not_in', 'values', listOf(anything), rules.IsNotIn),
    Equals: taking('equals', 'expected', anything, rules.Equals),
    IsEmail: {
      ...optional(taking('is_email', 'settings', recordOf(anything), rules.IsEmail)),
      bound: withinItsClass,
    },
    IsUrl: optional(taking('is_url', 'settings', recordOf(anything), rules.IsUrl)),
    IsUUID: {
      code: 'is_uuid',
      args: { version: count, versions: texts },
      required: [],
      create({ version, versions }: { version?: number; versions?: string[] }, options) {
        if (versions && version !== undefined)
          throw new Error('takes version or versions, not both');
        return rules.IsUUID((versions ?? version) as never, options);
      },
    },
    IsIP: optional(taking('is_ip', 'version', count, rules.IsIP)),
    IsIBAN: optional(
      taking('is_iban', 'settings', recordOf(anything), (settings, options) =>
        rules.IsIBAN(settings, options),
      ),
    ),
    IsCreditCard: bare('is_credit_card', rules.IsCreditCard),
    MinDate: taking('min_date', 'min', date, rules.MinDate),
    MaxDate: taking('max_date', 'max', date, rules.MaxDate),
    ArrayMinSize: taking('array_min_size', 'min', count, rules.ArrayMinSize),
    ArrayMaxSize: taking('array_max_size', 'max', count, rules.ArrayMaxSize),
    ArrayUnique: optional(taking('array_unique', 'by', functionReference, rules.ArrayUnique)),
    ArrayNotEmpty: bare('array_not_empty', rules.ArrayNotEmpty),
    ArrayContains: taking('array_contains', 'values', listOf(anything), rules.ArrayContains),
    ArrayNotContains: taking(
      'array_not_contains',
      'values',
      listOf(anything),
      rules.ArrayNotContains,
    ),
    NotEquals: taking('not_equals', 'forbidden', anything, rules.NotEquals),
    IsEmpty: bare('is_empty', rules.IsEmpty),
    IsNotEmptyObject: optional(
      taking('is_not_empty_object', 'settings', recordOf(anything), rules.IsNotEmptyObject),
    ),
    Contains: taking('contains', 'seed', text, rules.Contains),
    NotContains: taking('not_contains', 'seed', text, rules.NotContains),
    IsByteLength: {
      code: 'is_byte_length',
      args: { min: count, max: count },
      required: ['min'],
      create: ({ min, max }: { min: number; max?: number }, options) =>
        rules.IsByteLength(min, max, options),
    },
    IsLatitude: bare('is_latitude', rules.IsLatitude),
    IsLongitude: bare('is_longitude', rules.IsLongitude),
    ...formatForms(),
  }),
);
