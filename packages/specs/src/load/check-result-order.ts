import { allFields, type Field, type ModelDefinition } from '@mapwright/core/internal';
import { resultKeysOf } from '../expressions/field-expression.ts';
import type { Place } from './place.ts';

function keyInResult({ place, key }: Field): string {
  return String(place?.[0] ?? key);
}

/**
 * Databases and formatters sort the keys of JSON. An expression that comes to run before the field
 * that it reads would find it absent, in silence.
 */
export function checkResultOrder(model: ModelDefinition, place: Place): void {
  const fields = allFields(model).sort(
    (first, second) => (first.options.order ?? 0) - (second.options.order ?? 0),
  );
  const firstWriters = new Map<string, number>();
  for (const [at, field] of fields.entries())
    if (!firstWriters.has(keyInResult(field))) firstWriters.set(keyInResult(field), at);
  for (const [at, { property, options }] of fields.entries()) {
    const callbacks = [options.compute, options.when, options.transformer].flat();
    for (const key of callbacks.flatMap(resultKeysOf))
      if ((firstWriters.get(key) ?? at) > at)
        place
          .at('fields', property)
          .mistake(
            `reads ${key} of $result, which is mapped later; give this field a higher order`,
          );
  }
}
