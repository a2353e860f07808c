import type { JsonSchema } from '@mapwright/core/values';
import { asParam } from './as-param.ts';
import { builtInRule, demand, type RuleDecorator, type RuleOptions } from './create-rule.ts';
import { ValueSet } from './value-set.ts';

function isJsonScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

export function enumKeyword(values: readonly unknown[]): JsonSchema | undefined {
  // Rules are never asked about null.
  const present = values.filter((value) => value != null);
  return present.length > 0 && present.every(isJsonScalar)
    ? { enum: [...new Set(present)] }
    : undefined;
}

/** Not absent, null or `''`. It is the one rule that sees absent and null values. Code: `is_not_empty`. */
export function IsNotEmpty(options?: RuleOptions): RuleDecorator {
  return builtInRule(
    {},
    {
      code: 'is_not_empty',
      standardMessage: 'must not be empty',
      checksEmpty: true,
      test: (value: unknown) => value != null && value !== '',
      jsonSchema: { not: { enum: ['', null] } },
    },
    options,
  );
}

/** One of `values`. Code: `is_in`. */
export function IsIn(values: readonly unknown[], options?: RuleOptions): RuleDecorator {
  demand(
    'is_in',
    Array.isArray(values),
    'it needs an array of values; for an enum, use the type enumOf',
  );
  const allowed = new ValueSet(values);
  return builtInRule(
    {},
    {
      code: 'is_in',
      standardMessage: 'must be one of {values}',
      given: { values },
      params: { values: values.map(asParam) },
      test: (value: unknown) => allowed.has(value),
      jsonSchema: enumKeyword(values),
    },
    options,
  );
}

/** None of `values`. Code: `is_not_in`. */
export function IsNotIn(values: readonly unknown[], options?: RuleOptions): RuleDecorator {
  demand('is_not_in', Array.isArray(values), 'it needs an array of values');
  const forbidden = new ValueSet(values);
  const keyword = enumKeyword(values);
  return builtInRule(
    {},
    {
      code: 'is_not_in',
      given: { values },
      // Listing them would give the value away.
      standardMessage: 'is not allowed',
      test: (value: unknown) => !forbidden.has(value),
      jsonSchema: keyword && { not: keyword },
    },
    options,
  );
}

/** Equal to `expected`. Code: `equals`. */
export function Equals(expected: unknown, options?: RuleOptions): RuleDecorator {
  const allowed = new ValueSet([expected]);
  return builtInRule(
    {},
    {
      code: 'equals',
      standardMessage: 'must be {expected}',
      given: { expected },
      params: { expected: asParam(expected) },
      test: (value: unknown) => allowed.has(value),
      jsonSchema: isJsonScalar(expected) ? { const: expected } : undefined,
    },
    options,
  );
}

/** Not equal to `forbidden`. Code: `not_equals`. */
export function NotEquals(forbidden: unknown, options?: RuleOptions): RuleDecorator {
  const values = new ValueSet([forbidden]);
  const keyword = enumKeyword([forbidden]);
  return builtInRule(
    {},
    {
      code: 'not_equals',
      given: { forbidden },
      // Naming it would give the value away.
      standardMessage: 'is not allowed',
      test: (value: unknown) => !values.has(value),
      jsonSchema: keyword && { not: keyword },
    },
    options,
  );
}

/** Absent, null or `''`. Code: `is_empty`. */
export function IsEmpty(options?: RuleOptions): RuleDecorator {
  return builtInRule(
    {},
    {
      code: 'is_empty',
      standardMessage: 'must be empty',
      test: (value: unknown) => value === '',
      jsonSchema: { enum: [''] },
    },
    options,
  );
}
