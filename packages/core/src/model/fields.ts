import {
  DEFAULT_SOURCE,
  type Field,
  type FieldDefinition,
  type ModelDefinition,
  type SourceDeclaration,
} from '../contracts/model.ts';
import { applyNaming } from '../paths/naming.ts';
import { parsePath, type Path } from '../paths/path.ts';
import { readPath } from '../paths/read-path.ts';
import { type Data, readKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { prototypeChain } from './class-models.ts';
import { inheritRestrictions } from './restrictions.ts';

/** A second source must not loosen these by omission, nor any restriction. */
const INHERITED_BY_NAMED_SOURCES = [
  'required',
  'nullable',
  'rules',
  'bail',
  'patch',
  'description',
  'deprecated',
] as const;

function declarationFor(field: FieldDefinition, source: string): SourceDeclaration | undefined {
  const standard = field.bySource.get(DEFAULT_SOURCE);
  const named = source === DEFAULT_SOURCE ? undefined : field.bySource.get(source);
  if (!named) return standard?.isImplied && field.bySource.size > 1 ? undefined : standard;
  if (!standard) return named;
  const options: Record<string, unknown> = {
    ...named.options,
    ...inheritRestrictions(standard.options, named.options),
  };
  for (const name of INHERITED_BY_NAMED_SOURCES) options[name] ??= standard.options[name];
  // Without transformers the type is the property's own, whichever source fills it.
  const keepsType = !('type' in options || options.transformer || standard.options.transformer);
  if (keepsType && standard.options.type && !named.usesConverters)
    options.type = standard.options.type;
  return { ...named, options };
}

function accessorsOf(
  { target }: ModelDefinition,
  { property, access }: FieldDefinition,
): { get?: unknown; set?: unknown } | undefined {
  if (access) return access;
  if (!target || !(property in target.prototype)) return undefined;
  const chain = prototypeChain(target.prototype as object);
  const holder = chain.find((prototype) => Object.hasOwn(prototype, property));
  return holder && Object.getOwnPropertyDescriptor(holder, property);
}

function pathOf(text: string): Path {
  return parsePath(text)!;
}

function toField(
  model: ModelDefinition,
  definition: FieldDefinition,
  { options, usesConverters = false }: SourceDeclaration,
): Field {
  const { property, access } = definition;
  const key = access ? property.slice(1) : property;
  const accessors = accessorsOf(model, definition);
  const isComputed = !!accessors?.get && !accessors.set && !model.options.create;
  const isWriteOnly = !!accessors?.set && !accessors.get && !definition.isData;
  const isDerived = options.value !== undefined || !!options.compute;
  const standardPath = options.flatten || isDerived ? [] : [applyNaming(model.options.naming, key)];
  const src = options.src === undefined ? standardPath : pathOf(options.src);
  const demand = options.required ?? model.options.required ?? false;
  const required = demand === true;
  return {
    property,
    key,
    owner: `${model.name}.${property}`,
    access,
    hasSetter: !!accessors?.set,
    hasGetter: !!accessors?.get,
    isWriteOnly,
    isComputed,
    options,
    usesConverters,
    isDerived,
    place: options.to === undefined ? undefined : pathOf(options.to),
    src,
    aliases: options.aliases?.map(pathOf) ?? [],
    gather: options.gather?.map(pathOf),
    dest: options.dest === undefined ? src : pathOf(options.dest),
    only: options.only ?? (isComputed ? 'out' : isWriteOnly ? 'in' : undefined),
    required,
    isPartial: !!options.partial && !required && options.default === undefined,
    absent: options.absent ?? model.options.absent ?? [],
    nullable: options.nullable ?? !required,
  };
}

/** Each direction and variant asks again. Source names may come from requests, so only the default is kept. */
const defaultFields = new WeakMap<ModelDefinition, readonly Field[]>();

function listFields(model: ModelDefinition, source: string): Field[] {
  const fields: Field[] = [];
  for (const definition of model.fields) {
    const declaration = declarationFor(definition, source);
    if (declaration) fields.push(toField(model, definition, declaration));
  }
  return fields.sort((first, second) => (first.options.order ?? 0) - (second.options.order ?? 0));
}

/** The fields that a source has, in the order in which they run. */
export function fieldsFor(model: ModelDefinition, source = DEFAULT_SOURCE): readonly Field[] {
  return source === DEFAULT_SOURCE
    ? remember(defaultFields, model, () => listFields(model, source))
    : listFields(model, source);
}

/** The fields of every source. A property appears once for each source that declares it. */
export function allFields(model: ModelDefinition): Field[] {
  return model.fields.flatMap((definition) =>
    [...definition.bySource.values()].map((declaration) => toField(model, definition, declaration)),
  );
}

/** Like `allFields`, for declaring them again. A lone rule is folded into the sources that inherit it. */
export function standaloneFields(model: ModelDefinition): Field[] {
  return model.fields.flatMap((definition) =>
    [...definition.bySource].flatMap(([source, declared]) => {
      const isImplied = definition.bySource.get(DEFAULT_SOURCE)?.isImplied;
      const declaration = isImplied ? declarationFor(definition, source) : declared;
      return declaration ? toField(model, definition, declaration) : [];
    }),
  );
}

export function sourcePathsOf({ gather, src, aliases }: Field): readonly Path[] {
  return gather ?? [src, ...aliases];
}

export function outputPathsOf({ gather, dest, options }: Field): readonly Path[] {
  return gather && options.dest === undefined ? gather : [dest];
}

/** The path of a field's value in an instance. */
export function propertyPathOf({ place, property }: Field): Path {
  return place ?? [property];
}

/** The value of a field's property. A spread copy has no private members. */
export function readProperty(
  { access, key, place }: Pick<Field, 'access' | 'key'> & Partial<Field>,
  instance: object,
): unknown {
  if (place) return readPath(instance, place);
  if (!access) return readKey(instance as Data, key);
  return access.has(instance) ? access.get?.(instance) : undefined;
}

/** Whether the source has sent nothing for the field, by the field's own measure. */
export function isUnsent({ absent }: Field, value: unknown): boolean {
  return value === undefined || absent.includes(value);
}

/** A flattened model has no key of its own, and is there unless its field says that it may be absent. */
export function isOptionalByItself({ options: { required } }: Field): boolean {
  return required === false || typeof required === 'function';
}
