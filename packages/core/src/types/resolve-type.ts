import type { ModelDefinition } from '../contracts/model.ts';
import {
  definitionOfType,
  describedModel,
  REVISION,
  type ValueTypeDefinition,
} from '../contracts/type-definition.ts';
import type { InvalidType, ModelTypeDescription } from '../contracts/type-description.ts';
import { adoption } from '../model/adoption.ts';
import { modelOfClass, nameOfClass } from '../model/class-models.ts';
import { builtInNameOf } from '../values/built-ins.ts';
import { kindOf } from '../values/kind-of.ts';
import { isObject } from '../values/records.ts';
import { bigIntType } from './bigint.ts';
import { booleanType } from './boolean.ts';
import { bytesType } from './bytes.ts';
import { dateType } from './date.ts';
import { fileTypeOf } from './file.ts';
import { foreignTypeOf } from './foreign.ts';
import { listOf } from './list.ts';
import { numberType } from './number.ts';
import { stringType } from './string.ts';
import { urlType } from './url.ts';

const BUILT_IN = new Map<unknown, ValueTypeDefinition>([
  [String, stringType],
  [Number, numberType],
  [Boolean, booleanType],
  [BigInt, bigIntType],
  [Date, dateType],
  [URL, urlType],
  [Uint8Array, bytesType],
]);

const CURES = new Map<unknown, string>([
  [Array, 'write [T]'],
  [Set, 'write setOf(T)'],
  [Map, 'write mapOf(K, V)'],
  [Object, 'write recordOf(T), or leave the type out'],
]);

export function isArrow(type: unknown): type is () => unknown {
  return typeof type === 'function' && !type.prototype;
}

/** The type that lazy references lead to. */
export function followLazy(type: unknown): unknown {
  const followed = new Set<unknown>();
  let current = type;
  while (!followed.has(current)) {
    followed.add(current);
    const definition = definitionOfType(current);
    if (definition?.kind === 'lazy') current = definition.resolve();
    // An arrow with parameters is a misplaced transformer, and must not be called.
    else if (isArrow(current) && current.length === 0) current = current();
  }
  return current;
}

function cureOf(value: unknown): string {
  if (typeof value === 'string') return "; a type is written like String, and a key { src: 'key' }";
  if (!isObject(value)) return '';
  if ('~standard' in value) return '; a schema is a rule: Validate(schema)';
  return '; write enumOf(Enum) for an enum and defineMapping for fields, and in a call put the data before the type';
}

function whyInvalid(type: unknown): string {
  if (type === undefined) {
    return 'the type is undefined; if its class is defined later or imports this file, refer to it lazily: () => Class, or lazy(() => Class)';
  }
  if (Array.isArray(type))
    return 'an array type has exactly one item, as in [Number]; see also enumOf, oneOf and tupleOf';
  if (typeof type !== 'function') return `expected a type, got ${kindOf(type)}${cureOf(type)}`;
  if (isArrow(type)) return 'a function that converts belongs in transformer, not in type';
  const cure =
    CURES.get(type) ??
    "declare its fields with @MapField, use a codec, or for a class-transformer class import 'mapwright/class-transformer'";
  return `${nameOfClass(type)} is not a model; ${cure}`;
}

function ofAnotherRealm(type: unknown): ValueTypeDefinition | undefined {
  const name = builtInNameOf(type);
  return [...BUILT_IN.values()].find((definition) => definition.name === name);
}

function invalid(type: unknown, mistake: string): InvalidType {
  const name = typeof type === 'function' ? nameOfClass(type) : '?';
  return { kind: 'invalid', form: 'invalid', name, parts: [], mistake };
}

export function resolveType(
  given: unknown,
): ValueTypeDefinition | ModelTypeDescription | InvalidType {
  const builtIn = BUILT_IN.get(given);
  if (builtIn) return builtIn;
  const type = followLazy(given);
  const definition = definitionOfType(type);
  if (definition && definition.kind !== 'lazy')
    return definition.revision === REVISION
      ? definition
      : invalid(given, 'its type is from another version of Mapwright; install only one');
  if (Array.isArray(type) && type.length === 1) return listOf(type[0]);
  const model = modelOfClass(type);
  if (model) return describedModel(model);
  return (
    BUILT_IN.get(type) ??
    ofAnotherRealm(type) ??
    fileTypeOf(type) ??
    adoption.adopter?.typeOf(type) ??
    foreignTypeOf(type) ??
    invalid(given, whyInvalid(type))
  );
}

export function modelOfType(type: unknown): ModelDefinition | undefined {
  const resolved = resolveType(type);
  return resolved.kind === 'model' ? resolved.model : undefined;
}

/** A type as it would be written, for messages. */
export function nameOfType(type: unknown): string {
  const { kind, name, parts } = resolveType(type);
  const inner = parts.map(nameOfType).join(', ');
  if (kind === 'list') return `[${inner}]`;
  return inner ? `${name}(${inner})` : name;
}
