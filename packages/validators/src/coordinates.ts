import isLatLong from 'validator/lib/isLatLong.js';
import { builtInRule, type RuleDecorator, type RuleOptions, type Subject } from './create-rule.ts';
import { unwrapped } from './format-rule.ts';

const DEGREES: Subject = {
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
  expected: 'number',
};

function degreesRule(
  noun: string,
  limit: number,
  asPair: (text: string) => string,
  options: RuleOptions | undefined,
): RuleDecorator {
  const isPair = unwrapped(isLatLong);
  const definition = {
    code: `is_${noun}`,
    standardMessage: `must be a ${noun}`,
    // As text, a number near zero has an exponent, which the check refuses.
    test: (value: number | string) =>
      typeof value === 'number' ? Math.abs(value) <= limit : isPair(asPair(value)),
    jsonSchema: {
      anyOf: [{ type: 'number', minimum: -limit, maximum: limit }, { type: 'string' }],
    },
  };
  return builtInRule(DEGREES, definition, options);
}

/** Degrees from -90 to 90, as a number or as text. Code: `is_latitude`. */
export function IsLatitude<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<number | string, Each> {
  return degreesRule('latitude', 90, (text) => `${text},0`, options);
}

/** Degrees from -180 to 180, as a number or as text. Code: `is_longitude`. */
export function IsLongitude<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<number | string, Each> {
  return degreesRule('longitude', 180, (text) => `0,${text}`, options);
}
