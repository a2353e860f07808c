import {
  definitionOfType,
  defineType,
  type Infer,
  type Type,
  type TypeLike,
} from '../types/type.ts';
import { isObject, isPlainObject } from '../values/records.ts';
import type { MapOptions, Unchecked } from './call-options.ts';
import { nameOfClass } from './class-models.ts';
import {
  declarationsOf,
  declare,
  type DeclaredOptions,
  emptyDeclarations,
} from './declarations.ts';
import { FIELD } from './field-options.ts';
import type { MAPPED, MAPPING, REVERSED, REVERSING } from './hooks.ts';
import type { FieldsInput, FieldsResult, MisfitFields } from './mapping-types.ts';
import { buildModel, type Constructor } from './model-definition.ts';
import type { ModelOptions } from './model-options.ts';

/** What `defineMapping` takes beside its fields. */
export interface MappingOptions<Instance = unknown> extends ModelOptions<Instance> {
  /** Names the model in messages, stack traces and JSON Schemas. By default, the target's name. */
  readonly name?: string | undefined;
  readonly [MAPPING]?: (this: Unchecked, source: Unchecked, options: MapOptions) => unknown;
  readonly [MAPPED]?: (this: Unchecked, source: Unchecked, options: MapOptions) => unknown;
  readonly [REVERSING]?: (this: Unchecked, options: MapOptions) => unknown;
  readonly [REVERSED]?: (this: Unchecked, output: Unchecked, options: MapOptions) => unknown;
}

function isOptions(given: unknown): given is object {
  return isPlainObject(given) && !definitionOfType(given);
}

/** Reads `options | type`. */
export function toFieldOptions(given: unknown): DeclaredOptions {
  return isOptions(given) ? { ...given } : { type: given };
}

/** `[T]` is a type, but a list of options declares the field for several sources. */
function declarationsIn(given: unknown, property: string): DeclaredOptions[] {
  const wholeField = (each: unknown): ((property: string) => DeclaredOptions) | undefined =>
    (each as { [FIELD]?: (property: string) => DeclaredOptions } | undefined)?.[FIELD];
  const isList =
    Array.isArray(given) &&
    given.length > 0 &&
    given.every((each) => isOptions(each) || wholeField(each));
  return (isList ? (given as unknown[]) : [given]).map(
    (each) => wholeField(each)?.(property) ?? toFieldOptions(each),
  );
}

/**
 * A model without decorators, usable wherever a class is. It gives instances of `target`, or else
 * plain objects that are typed from `fields`.
 *
 * @example
 * const Point = defineMapping({ fields: { x: Number, y: { src: 'pos.y', type: Number, required: true } } });
 * map(json, Point); // { x?: number | null; y: number }
 */
export function defineMapping<
  Types,
  Gathers,
  Always,
  const Fields,
  Target extends TypeLike = never,
  Created = never,
  const Required extends boolean = false,
>(
  definition: MappingOptions<[Target] extends [never] ? Created : Infer<Target>> & {
    readonly target?: Target;
    readonly fields: FieldsInput<Types, Gathers, Always> &
      Fields &
      NoInfer<MisfitFields<Fields, Target>>;
    readonly required?: Required;
    readonly create?: (values: Unchecked) => Created;
  },
): Type<
  NoInfer<
    [Target] extends [never]
      ? [Created] extends [never]
        ? FieldsResult<Fields, Required>
        : Awaited<Created>
      : Infer<Target>
  >
>;
export function defineMapping(
  definition: MappingOptions & { target?: unknown; fields: unknown },
): Type<unknown> {
  const { target, fields, name, ...options } = definition;
  const isClass = typeof target === 'function' && isObject(target.prototype);
  const declarations = emptyDeclarations();
  declarations.options.push(options);
  if ('target' in definition && !isClass)
    declarations.mistakes.push('target: must be a class that is defined already');
  if (!isPlainObject(fields)) declarations.mistakes.push('fields: must be an object');
  for (const [property, given] of Object.entries(isPlainObject(fields) ? fields : {})) {
    for (const each of declarationsIn(given, property))
      declarations.fields.push({ property, options: each });
  }
  const prototypes = isClass ? [target.prototype as object] : [];
  const label = name ?? (isClass ? nameOfClass(target) : 'Mapping');
  const model = buildModel(
    label,
    isClass ? (target as Constructor) : undefined,
    [declarations],
    [options, ...prototypes],
  );
  // This is how `toMap(instance)` finds the model.
  for (const prototype of prototypes) {
    if ((declarationsOf(prototype)?.mappings.length ?? 0) < 2)
      declare(prototype).mappings.push(model);
  }
  return defineType({ kind: 'model', model });
}
