import { FLAG } from '@mapwright/core/mistakes';
import { isDate, isMap, isObject } from '@mapwright/core/values';
import { builtInRule, type RuleDecorator, type RuleOptions, type Subject } from './create-rule.ts';
import { readSettings } from './format-rule.ts';

const OBJECTS: Subject = {
  accepts: (value) =>
    isObject(value) && !isDate(value) && (isMap(value) || !(Symbol.iterator in value)),
  expected: 'object',
};

/** An object or Map that holds a value. With `nullable: false`, null is none. Code: `is_not_empty_object`. */
export function IsNotEmptyObject<Each extends boolean = false>(
  settings?: RuleOptions<Each> & { readonly nullable?: boolean | undefined },
  options?: RuleOptions<Each>,
): RuleDecorator<object, Each> {
  const code = 'is_not_empty_object';
  const read = readSettings(code, { nullable: FLAG }, settings as never, options);
  const countsNull = read.settings.nullable !== false;
  // An instance has a key for each field of its class, whether or not a value was sent.
  const counts = (value: unknown): boolean => value !== undefined && (countsNull || value !== null);
  return builtInRule(
    OBJECTS,
    {
      code,
      given: read.given,
      standardMessage: 'must not be empty',
      test: (value: object) =>
        (isMap(value) ? [...value.values()] : Object.values(value)).some(counts),
      jsonSchema: { type: 'object', minProperties: 1 },
    },
    read.options,
  );
}
