import { type PlannedField, SKIPPED, type StepFunction } from '@mapwright/core/running';
import type { Data } from '@mapwright/core/values';
import { propertyWrite, setProperty } from '../front-ends/set-property.ts';
import { coercionOf, isValue } from './converters.ts';
import { report } from './failures.ts';
import type { Converter, MappingOptions, PropertyType } from './options.ts';
import type { Property } from './properties.ts';
import { readerOf, UNREADABLE } from './read-path.ts';

/** What the properties of one class are planned with. */
export interface Scope {
  /** That of the results. */
  readonly prototype: object;
  /** The call brings `converters`, which are looked up as it runs. */
  readonly hasConverters: boolean;
  /** Maps to a class, if it is one that can be mapped to. */
  nested(type: PropertyType): Converter | undefined;
}

const asItIs: Converter = (value: unknown) => value;

function converterOf(type: unknown, scope: Scope): Converter {
  if (typeof type !== 'function') return asItIs;
  const usual =
    coercionOf(type)?.convert ?? scope.nested(type as PropertyType) ?? (type as Converter);
  if (!scope.hasConverters) return usual;
  return (value, source, target, options): unknown => {
    const { converters } = options;
    const convert = converters?.has(type as PropertyType)
      ? converters.get(type as PropertyType)!
      : usual;
    return convert(value, source, target, options);
  };
}

/** Converts a value, or falls back. A conversion that throws leaves the value as it was. */
function stepOf(property: Property, scope: Scope): StepFunction {
  const { name, type, default: fallback } = property;
  const isList = Array.isArray(type);
  const convert = converterOf(isList ? type[0] : type, scope);
  return (given, _depth, call, source, target) => {
    const options = call.context as MappingOptions;
    let value = given;
    try {
      if (given === UNREADABLE) value = undefined;
      else if (!isList) value = convert(given, source, target, options);
      else if (isValue(given, options)) {
        const items = (value = Array.isArray(given) ? given : [given]);
        value = items.map((item): unknown => convert(item, source, target, options));
      }
    } catch (error) {
      report(error);
    }
    if (!isValue(value, options))
      value = fallback === undefined ? (target as Data)[name] : fallback;
    if (value != null) return value;
    // The engines would write no undefined, and would run the step for empty values on either.
    setProperty(target as Data, name, value);
    return SKIPPED;
  };
}

export function planProperty(property: Property, scope: Scope): PlannedField {
  const { name, path, type } = property;
  const run = stepOf(property, scope);
  const primitive = scope.hasConverters ? undefined : coercionOf(type)?.primitive;
  return {
    property: String(name),
    read: { kind: 'custom', read: readerOf(path, report) },
    steps: primitive
      ? [
          {
            kind: 'convert',
            type: { kind: 'scalar', expected: primitive, primitive, convert: run },
          },
          { kind: 'apply', role: 'fallback', on: 'empty', run },
        ]
      : [{ kind: 'apply', role: 'converter', on: 'both', run }],
    write: propertyWrite(scope.prototype, name),
  };
}
