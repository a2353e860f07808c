import {
  collectionOf,
  lazy,
  MAPPED,
  mapOf,
  type MapOptions,
  oneOf,
  recordOf,
  setOf,
  tupleOf,
  type TypeLike,
} from '@mapwright/core';
import {
  DEFAULT_SOURCE,
  defineType,
  type Field,
  type FieldDefinition,
  fieldsFor,
  followLazy,
  formatPath,
  hookOf,
  isSelected,
  type ModelDefinition,
  modelOfType,
  parsePath,
  remember,
  resolveType,
  typeOfField,
  type ValueTypeDefinition,
  variantOf,
} from '@mapwright/core/internal';

type Choice = readonly [tag: string | undefined, type: unknown];

const EPOCHS = ['epochSeconds', 'epochMillis'];

/**
 * The type of what `map` gives, as it stands in a file: under the names of the properties, with
 * no transformer, rule or hook. It writes mapped values, and reads them again for `--reverse`.
 * Undefined stands for a value that only its mapping knows the type of.
 */
export function resultTypeOf(root: TypeLike, options: MapOptions): TypeLike | undefined {
  const variant = variantOf(options);
  const models = new Map<ModelDefinition, TypeLike>();

  function typeOfProperty(field: Field, model: ModelDefinition): TypeLike | undefined {
    const { relation, transformer, gather } = field.options;
    if (relation) {
      const related = modelOfType(relation.related) && ofType(relation.related);
      return related && relation.isMany ? [related] : related;
    }
    const { isTyped, type, converter } = typeOfField(field, model, variant);
    return isTyped && !converter && !transformer && !gather ? ofType(type) : undefined;
  }

  function ofField(field: Field, model: ModelDefinition): FieldDefinition {
    const { property, access, key, place, required, nullable, options: declared } = field;
    const type = typeOfProperty(field, model);
    const isCertain = !declared.when && isSelected(field, 'in', variant);
    const result = {
      src: formatPath(place ?? [key]),
      to: declared.to,
      required: required && isCertain && isSelected(field, 'out', variant),
      nullable: nullable && declared.nullable,
      ...(type && { type }),
    };
    return { property, access, bySource: new Map([[DEFAULT_SOURCE, { options: result }]]) };
  }

  function ofModel(model: ModelDefinition): ModelDefinition {
    const {
      options: { create, unknownKeys },
      mapping,
    } = model;
    const hasOtherKeys =
      (variant.unknownKeys ?? unknownKeys) === 'keep' ||
      !!mapping?.planOtherKeys ||
      !!hookOf(model, MAPPED);
    const fields = fieldsFor(model, variant.source).filter(({ isWriteOnly }) => !isWriteOnly);
    return {
      ...model,
      options: { create, unknownKeys: hasOtherKeys ? 'keep' : variant.unknownKeys },
      fields: fields.map((field) => ofField(field, model)),
      hookHolders: [],
      relations: undefined,
      mapping: mapping && { ...mapping, settings: {}, oneWay: [], planOtherKeys: undefined },
    };
  }

  function ofUnion({ settings }: ValueTypeDefinition): TypeLike {
    const { tagPath, choices } = settings as { tagPath: string; choices: Choice[] };
    const tagFields = choices.map(([, type]) =>
      fieldsFor(modelOfType(type)!, variant.source).find(
        (field) =>
          formatPath(field.src) === formatPath(parsePath(tagPath)!) && !field.options.transformer,
      ),
    );
    const [key, ...others] = new Set(tagFields.map((field) => field?.key));
    const members = choices.map(([tag, type]) => [tag, ofType(type)!] as const);
    const fallback = members.find(([tag]) => tag === undefined)?.[1];
    return oneOf(
      key === undefined || others.length > 0 ? tagPath : formatPath([key]),
      Object.fromEntries(members.filter(([tag]) => tag !== undefined)) as Record<string, TypeLike>,
      fallback && { fallback },
    );
  }

  function ofContainer(definition: ValueTypeDefinition): TypeLike | undefined {
    const parts = definition.parts.map(ofType);
    if (parts.includes(undefined)) return undefined;
    const [first, second] = parts as [TypeLike, TypeLike];
    if (definition.kind === 'list') return [first];
    if (definition.kind === 'tuple') return tupleOf(...(parts as TypeLike[]));
    if (definition.kind === 'keyed') return second ? mapOf(first, second) : recordOf(first);
    return definition.name === 'setOf' ? setOf(first) : collectionOf(first, definition.adapter!);
  }

  function ofType(given: unknown): TypeLike | undefined {
    const [type, definition] = [followLazy(given) as TypeLike, resolveType(given)];
    switch (definition.kind) {
      case 'model':
        return remember(models, definition.model, () => {
          // Models may refer to each other.
          let built: TypeLike | undefined;
          return lazy(
            () => (built ??= defineType({ kind: 'model', model: ofModel(definition.model) })),
          );
        });
      case 'union':
        return ofUnion(definition);
      case 'list':
      case 'tuple':
      case 'keyed':
      case 'collection':
        return ofContainer(definition);
      case 'scalar':
        if (definition.name === 'lookup') return undefined;
        // The type may be that of another installed copy.
        return EPOCHS.includes(definition.name) ? Date : type;
      case 'codec':
        // A codec of the user's is the only written form that its values have.
        if (definition.name === 'codec' && !definition.settings) return type;
        return definition.name === 'aliased' ? ofType(definition.parts[0]) : undefined;
      case 'foreign':
      case 'invalid':
        return type;
    }
  }

  return ofType(root);
}
