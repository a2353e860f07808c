import {
  anyOf,
  collectionOf,
  lazy,
  mapOf,
  oneOf,
  recordOf,
  setOf,
  tupleOf,
  type TypeLike,
} from '@mapwright/core';
import { DEFAULT_SOURCE, type FieldDefinition, modelType } from '@mapwright/core/declaring';
import {
  describeModel,
  describeType,
  type FieldDescription,
  followLazy,
  type ModelDefinition,
  modelOfType,
  type UnionDescription,
  type Variant,
} from '@mapwright/core/describing';
import { formatPath, parsePath, remember } from '@mapwright/core/values';

/**
 * The type of what `map` gives, as it stands in a file: under the names of the properties, with
 * no transformer, rule or hook. It writes mapped values, and reads them again for `--reverse`.
 * Undefined stands for a value that only its mapping knows the type of.
 */
export function resultTypeOf(root: TypeLike, variant: Variant): TypeLike | undefined {
  const models = new Map<ModelDefinition, TypeLike>();

  function typeOfProperty({ field, propertyType }: FieldDescription): TypeLike | undefined {
    const { relation } = field.options;
    if (!relation) return propertyType === undefined ? undefined : ofType(propertyType);
    const related = modelOfType(relation.related) && ofType(relation.related);
    return related && relation.isMany ? [related] : related;
  }

  function ofField(described: FieldDescription): FieldDefinition {
    const { property, access, key, place, required, nullable, options: declared } = described.field;
    const type = typeOfProperty(described);
    const result = {
      src: formatPath(place ?? [key]),
      to: declared.to,
      required: required && !declared.when && !!described.in && !!described.out,
      nullable: nullable && declared.nullable,
      ...(type && { type }),
    };
    return { property, access, bySource: new Map([[DEFAULT_SOURCE, { options: result }]]) };
  }

  function ofModel(model: ModelDefinition): ModelDefinition {
    const { options, mapping } = model;
    const { fields, hasOtherKeys } = describeModel(model, variant);
    const unknownKeys = hasOtherKeys.instance ? 'keep' : variant.unknownKeys;
    return {
      ...model,
      options: { create: options.create, unknownKeys },
      fields: fields.filter(({ field }) => !field.isWriteOnly).map(ofField),
      hookHolders: [],
      relations: undefined,
      mapping: mapping && { ...mapping, settings: {}, oneWay: [], planOtherKeys: undefined },
    };
  }

  function ofUnion({ tagPath, choices }: UnionDescription): TypeLike {
    const holdsTag = ({ field }: FieldDescription): boolean =>
      formatPath(field.src) === formatPath(parsePath(tagPath)!) && !field.options.transformer;
    const [key, ...others] = new Set(
      choices.map(
        ([, type]) => describeModel(modelOfType(type)!, variant).fields.find(holdsTag)?.field.key,
      ),
    );
    const members = choices.map(([tag, type]) => [tag, ofType(type)!] as const);
    const fallback = members.find(([tag]) => tag === undefined)?.[1];
    return oneOf(
      key === undefined || others.length > 0 ? tagPath : formatPath([key]),
      Object.fromEntries(members.filter(([tag]) => tag !== undefined)) as Record<string, TypeLike>,
      fallback && { fallback },
    );
  }

  function ofType(given: unknown): TypeLike | undefined {
    const [asGiven, type] = [followLazy(given) as TypeLike, describeType(given)];
    if (type.kind === 'scalar')
      return type.form === 'lookup' ? undefined : type.form === 'timestamp' ? Date : asGiven;
    const parts = type.parts.map(ofType) as [TypeLike, TypeLike];
    if (!parts.every(Boolean)) return undefined;
    switch (type.form) {
      case 'model':
        return remember(models, type.model, () => {
          // Models may refer to each other.
          let built: TypeLike | undefined;
          return lazy(() => (built ??= modelType(ofModel(type.model))));
        });
      case 'oneOf':
        return ofUnion(type);
      case 'array':
        return [parts[0]];
      case 'tupleOf':
        return tupleOf(...parts);
      case 'recordOf':
        return recordOf(parts[0]);
      case 'mapOf':
        return mapOf(...parts);
      case 'setOf':
        return setOf(parts[0]);
      case 'collectionOf':
      case 'keyedBy':
      case 'groupedBy':
        return collectionOf(parts[0], type.adapter);
      case 'anyOf':
        return anyOf(...parts);
      case 'separated':
        return [parts[0]];
      case 'jsonText':
      case 'aliased':
        return parts[0];
      case 'convert':
      case 'convertKeys':
        return undefined;
      // A codec of the user's is the only written form that its values have.
      case 'codec':
      case 'foreign':
      case 'invalid':
        return asGiven;
    }
    return type satisfies never;
  }

  return ofType(root);
}
