import {
  type Field,
  followLazy,
  type ModelDefinition,
  modelOfClass,
} from '@mapwright/core/describing';
import { type Data, prototypeChain } from '@mapwright/core/values';
import { isEqual } from 'lodash-es';
import { KEYS, reflect } from './metadata.ts';

const PLUGIN_FACTORY = '_OPENAPI_METADATA_FACTORY';

/** What `@nestjs/swagger` knows of the property of a field. */
export interface PropertyNotes {
  /** The options of `@ApiProperty` that somebody wrote. Undefined without the decorator. */
  readonly written: Data | undefined;
  /** What the compiler and the CLI plugin worked out from the source. */
  readonly inferred: Data;
  readonly isHidden: boolean;
  /** The field has a transformer, of whose input the property's type says nothing. */
  readonly isTransformed: boolean;
}

/** The prototypes that may say something of a model's properties, the nearest last. */
function holdersOf({ target, derivedFrom = [] }: ModelDefinition): object[] {
  const own = target ? prototypeChain(target.prototype as object).reverse() : [];
  return [...derivedFrom.flatMap(holdersOf), ...own];
}

function pluginOutputOf({ constructor }: object): Record<string, Data | undefined> | undefined {
  if (!Object.hasOwn(constructor, PLUGIN_FACTORY)) return undefined;
  return (constructor as unknown as Record<string, () => Record<string, Data>>)[PLUGIN_FACTORY]!();
}

/** Nest copies what was inferred into the decorator's options, where it would look like an override. */
function withoutInferred(decorated: Data, plugin: Data, recorded: readonly unknown[]): Data {
  const { type, isArray, items, enum: values, ...rest } = decorated;
  const inferredTypes = [...recorded, followLazy(plugin.type)];
  const resolved = followLazy(type);
  const isInferredType = plugin.enum
    ? true
    : !values && inferredTypes.some((each) => isEqual(each, resolved));
  const written = {
    ...Object.fromEntries(
      Object.entries(rest).filter(([key, each]) => !isEqual(each, plugin[key])),
    ),
    ...(!isInferredType && { type, isArray, enum: values }),
    ...(!plugin.enum && { items }),
  };
  return Object.fromEntries(Object.entries(written).filter(([, each]) => each !== undefined));
}

/** Before version 12, `@ApiHideProperty` leaves no trace but that the plugin skips the property. */
function isSkippedByPlugin(field: Field, holders: readonly object[]): boolean {
  if (field.access || field.hasGetter || field.hasSetter) return false;
  const declarer = holders.find(({ constructor }) =>
    modelOfClass(constructor)?.fields.some(({ property }) => property === field.property),
  );
  const isDeclaredThere =
    declarer && reflect.getOwnMetadata(KEYS.propertyType, declarer, field.property);
  return !!isDeclaredThere && !!pluginOutputOf(declarer);
}

export function notesOn(field: Field, model: ModelDefinition): PropertyNotes {
  const holders = holdersOf(model);
  const own = (key: string, holder: object): unknown =>
    reflect.getOwnMetadata(key, holder, field.property);
  const recorded: unknown[] = [];
  let written: Data | undefined;
  let plugin: Data | undefined;
  let inferred: Data = {};
  let isHidden = false;
  for (const holder of holders) {
    recorded.push(own(KEYS.propertyType, holder));
    plugin = pluginOutputOf(holder)?.[field.property] ?? plugin;
    const decorated = own(KEYS.apiProperty, holder) as Data | undefined;
    const options = decorated && withoutInferred(decorated, plugin ?? {}, recorded);
    if (options) inferred = { type: decorated.type, isArray: decorated.isArray };
    // Options that hold nothing but the plugin's may have been made from it.
    if (options && (!plugin || Object.keys(options).length > 0))
      written = { ...written, ...options };
    isHidden = !!own(KEYS.apiHideProperty, holder) || (isHidden && !written);
    if (own(KEYS.apiHideProperty, holder)) written = undefined;
  }
  // That of a field which old decorators imply stands for class-transformer, whose types Nest trusts.
  const { bySource } = model.fields.find(({ property }) => property === field.property)!;
  const isImplied = [...bySource.values()].every((declaration) => declaration.isImplied);
  return {
    isTransformed: !!field.options.transformer && !isImplied,
    written,
    inferred: plugin ?? inferred,
    isHidden: isHidden || (!written && !plugin && isSkippedByPlugin(field, holders)),
  };
}

/** Whether `@nestjs/swagger` knows any property of a class. */
export function isDocumentedClass(candidate: unknown): boolean {
  if (typeof candidate !== 'function' || !candidate.prototype) return false;
  return (
    PLUGIN_FACTORY in candidate ||
    !!reflect.getMetadata(KEYS.apiProperties, candidate.prototype as object)
  );
}
