import { MAPPING } from '@mapwright/core';
import {
  allFields,
  definitionOfRule,
  type Field,
  hookOf,
  type ModelDefinition,
  sourcePathsOf,
} from '@mapwright/core/describing';
import { applyNaming } from '@mapwright/core/values';
import { type NamedKeys, namedKeysOf } from '../expressions/named-keys.ts';
import { unknownName } from '../unknown-name.ts';
import type { Place } from './place.ts';

function keyInResult({ place, key }: Field): string {
  return String(place?.[0] ?? key);
}

function testsOf(rules: readonly unknown[] = []): unknown[] {
  return rules.map((rule) => definitionOfRule(rule)?.test);
}

function namedBy(kind: keyof NamedKeys, ...callbacks: unknown[]): string[] {
  return callbacks.flat().flatMap((callback) => namedKeysOf(callback)?.[kind] ?? []);
}

/** Whether the result can have keys that no field writes. */
function isOpen(model: ModelDefinition): boolean {
  const { target, options, mapping } = model;
  return (
    options.unknownKeys === 'keep' ||
    !!(target ?? mapping?.settings.convertKeys ?? hookOf(model, MAPPING))
  );
}

/** Databases and formatters sort the keys of JSON, so a field can come to run before the one that it reads. */
function checkResultKeys(model: ModelDefinition, place: Place): void {
  const fields = allFields(model).sort(
    (first, second) => (first.options.order ?? 0) - (second.options.order ?? 0),
  );
  const firstWriters = new Map<string, number>();
  for (const [at, field] of fields.entries())
    if (!firstWriters.has(keyInResult(field))) firstWriters.set(keyInResult(field), at);
  for (const [at, { property, options }] of fields.entries()) {
    const here = place.at('fields', property);
    for (const key of namedBy(
      'ofResult',
      options.compute,
      options.when,
      options.required,
      options.transformer,
    )) {
      const writer = firstWriters.get(key);
      if (writer === undefined && !isOpen(model))
        here.mistake(`$result: ${unknownName('field', key, firstWriters.keys())}`);
      else if ((writer ?? at) > at)
        here.mistake(
          `reads ${key} of $result, which is mapped later; give this field a higher order`,
        );
    }
  }
}

/** `naming` does not apply to expressions, in which a field's name is then no key of the source. */
function checkSpelling(model: ModelDefinition, place: Place): void {
  const { naming, rules } = model.options;
  if (!naming) return;
  const fields = allFields(model);
  const spellings = new Map(fields.map(({ key }) => [key, applyNaming(naming, key)]));
  for (const [sent] of fields.flatMap(sourcePathsOf)) spellings.delete(String(sent));
  const check = (here: Place, result: string, ...callbacks: unknown[]): void => {
    for (const name of namedBy('plain', ...callbacks))
      if ((spellings.get(name) ?? name) !== name)
        here.mistake(
          `a plain name is a key of the source, to which naming is not applied; for ${name}, write ${result}.${name} or $source[${JSON.stringify(spellings.get(name))}]`,
        );
  };
  for (const { property, options } of fields) {
    const { compute, when, transformer, rules: own } = options;
    check(place.at('fields', property), '$result', compute, when, transformer, testsOf(own));
  }
  check(place.at('rules'), '$value', testsOf(rules));
}

/** Finds the names that an expression would find absent in every record, in silence. */
export function checkExpressions(model: ModelDefinition, place: Place): void {
  checkResultKeys(model, place);
  checkSpelling(model, place);
}
