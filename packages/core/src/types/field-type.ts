import type { ValueConverter } from '../contracts/call-options.ts';
import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { FieldType } from '../contracts/planning.ts';
import type { Path } from '../paths/path.ts';
import { isThenable } from '../runtime/callbacks.ts';
import { settings } from '../shared-state.ts';
import { denseItemsOf, isCollection } from '../values/lists.ts';
import { followLazy, isArrow, modelOfType, resolveType } from './resolve-type.ts';

interface MetadataReflect {
  hasMetadata?(key: string, target: unknown, property: string): boolean;
  getMetadata?(key: string, target: unknown, property: string): unknown;
}

const DESIGN_TYPE = 'design:type';
const reflect = Reflect as MetadataReflect;

export function hasDesignType({ target }: ModelDefinition, { property }: Field): boolean {
  return !!target && !!reflect.hasMetadata?.(DESIGN_TYPE, target.prototype, property);
}

function isOurs(type: unknown): boolean {
  return resolveType(type).kind !== 'invalid';
}

function isPlainFunction(type: unknown): type is ValueConverter {
  if (typeof type !== 'function' || isOurs(type)) return false;
  return !/^class\b|\[native code\]/.test(Function.prototype.toString.call(type));
}

function forEachItem(convert: ValueConverter): ValueConverter {
  return (value: unknown, ...rest) => {
    if (value == null) return value;
    const items = isCollection(value) ? [...value].flat(0) : (denseItemsOf(value) ?? [value]);
    const results = items.map((item) => convert(item, ...rest));
    return results.some(isThenable) ? Promise.all(results) : results;
  };
}

function registeredConverter(
  type: unknown,
  field: Field,
  variant: Variant,
): ValueConverter | undefined {
  if (!variant.convertedTypes.includes(type)) {
    const converter = field.usesConverters ? settings.defaultConverters.get(type) : undefined;
    return converter as ValueConverter | undefined;
  }
  return (value, source, target, options) =>
    options.converters!.get(type)!(value, source, target, options);
}

function declaredType(given: unknown, field: Field, variant: Variant): FieldType {
  // In `@mapping` an arrow converts. Everywhere else it is a lazy reference.
  if (field.usesConverters && isArrow(given)) return { isTyped: false, converter: given };
  const canConvert = field.usesConverters || variant.convertedTypes.length > 0;
  if (!canConvert) return { isTyped: true, type: given };
  const type = followLazy(given);
  if (Array.isArray(type) && type.length === 1) {
    const { isTyped, converter } = declaredType(type[0], field, variant);
    return { isTyped, type, converter: converter && forEachItem(converter) };
  }
  const converter =
    registeredConverter(type, field, variant) ??
    (field.usesConverters && isPlainFunction(type) ? type : undefined);
  return { isTyped: !converter || isOurs(type), type, converter };
}

export function typeOfField(field: Field, model: ModelDefinition, variant: Variant): FieldType {
  const { options } = field;
  if ('type' in options) return declaredType(options.type, field, variant);
  const infers = (field.usesConverters || model.options.inferTypes) && !options.transformer;
  if (!infers || !hasDesignType(model, field)) return { isTyped: false };
  const type = reflect.getMetadata!(DESIGN_TYPE, model.target!.prototype, field.property);
  return { isTyped: isOurs(type), type, converter: registeredConverter(type, field, variant) };
}

/** The model whose fields share the parent's source, if the field flattens one. */
export function flattenedModel(
  field: Field,
  model: ModelDefinition,
  variant: Variant,
): ModelDefinition | undefined {
  if (field.src.length > 0 || field.isDerived) return undefined;
  const { isTyped, type } = typeOfField(field, model, variant);
  return isTyped ? modelOfType(type) : undefined;
}

/** The type of each gathered value. `[T]` and `tupleOf` describe the array, other types each value. */
export function gatheredTypes(type: unknown, paths: readonly Path[]): readonly unknown[] {
  const resolved = resolveType(type);
  if (resolved.kind === 'tuple') return resolved.parts;
  return paths.map(() => (resolved.kind === 'list' ? resolved.parts[0] : type));
}
