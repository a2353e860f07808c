import type { Rule } from '@mapwright/core';
import {
  type Declarations,
  declarationsAt,
  type DeclaredOptions,
  emptyDeclarations,
  LEFT_OUT,
  typeOfField,
} from '@mapwright/core/declaring';
import { allFields, type Field, type ModelDefinition, variantOf } from '@mapwright/core/describing';
import { applyNaming, formatPath } from '@mapwright/core/values';
import { TO_CLASS, TO_PLAIN } from '../class-transformer/transformation-types.ts';
import { isMappedType, isMarkOfPartialType, isOnlyCopied, oldProperties } from './mapped-types.ts';
import {
  exposedName,
  transformedProperties,
  transformerStorage,
  validatorDeclarations,
} from './old-metadata.ts';
import { conversionsOf, hasTransforms, shareOf } from './property-conversions.ts';
import { isComputed, type Property, restrictionsOf } from './property-restrictions.ts';
import { ruleOfProperty } from './property-rules.ts';

// What the old decorators on a model's class say becomes part of the model. Where a field says the same, it wins.

/** Its clients know it by its old key, whatever the model's `naming`. */
function oldOnlyOptions({ target, name }: Property, { options }: ModelDefinition): DeclaredOptions {
  const key = exposedName(target, name);
  const spelled = applyNaming(options.naming, name);
  return {
    src: formatPath([key || name]),
    ...(!key && spelled !== name && { aliases: [formatPath([spelled])] }),
    required: false,
    ...conversionsOf(target, name, 'all'),
  };
}

function isTyped(field: Field, model: ModelDefinition): boolean {
  const { isTyped, converter } = typeOfField(field, model, variantOf({}));
  return isTyped || !!converter || !!field.options.relation;
}

function leftoverConversions(
  { target, name }: Property,
  field: Field,
  model: ModelDefinition,
): DeclaredOptions {
  const { options } = field;
  const inherited = shareOf(options);
  if (inherited) return conversionsOf(target, name, inherited);
  if (options.transformer || options.reverser) return {};
  const transforms = [TO_CLASS, TO_PLAIN].some((type) => hasTransforms(target, name, type));
  if (!isTyped(field, model))
    return transforms || transformerStorage(target)!.findTypeMetadata(target, name)
      ? conversionsOf(target, name, 'value')
      : {};
  if (!transforms) return {};
  // A type is not inferred for a field with a transformer.
  const { type } = typeOfField(field, model, variantOf({}));
  return { ...(type !== undefined && { type }), ...conversionsOf(target, name, 'transforms') };
}

function leftoverOptions(
  property: Property,
  field: Field,
  model: ModelDefinition,
): DeclaredOptions {
  const key = exposedName(property.target, property.name);
  const hasOwnKey = field.options.src !== undefined && shareOf(field.options) !== 'all';
  const isKeyless = field.src.length === 0 || !!field.gather;
  return {
    ...(!!key && !hasOwnKey && !isKeyless && { src: formatPath([key]) }),
    ...leftoverConversions(property, field, model),
  };
}

/** A field that says it may be absent or null has taken the place of `@IsOptional`. */
function allowedBy(field: Field | undefined): unknown[] {
  if (!field || shareOf(field.options) === 'all') return [];
  const { required = true, nullable = required !== true && field.nullable } = field.options;
  return [...(required === true ? [] : [undefined]), ...(nullable ? [null] : [])];
}

function rulesOf(properties: readonly Property[], model: ModelDefinition): Rule[] {
  const owner = model.target!;
  const validated = new Set(validatorDeclarations(owner).map(({ propertyName }) => propertyName));
  const isField = (each: Property): boolean => !!each.field || !isComputed(each);
  const needs = properties.filter(isField).map(({ name }) => name);
  return properties
    .filter(({ name }) => validated.has(name))
    .map((property) => {
      const { name, field } = property;
      const skipsNested = !!field && isTyped(field, model);
      const checked = { owner, name, skipsNested, allowed: allowedBy(field) };
      return ruleOfProperty(checked, isField(property) && !field?.isComputed ? undefined : needs);
    });
}

export function completeModel(model: ModelDefinition): Declarations | undefined {
  const target = model.target!;
  const decorated = oldProperties(target);
  const excludesAll = transformerStorage(target)?.getStrategy(target) === 'excludeAll';
  if (decorated.size === 0 && !excludesAll) return undefined;
  const fields = allFields(model).filter(({ options }) => options.groups !== LEFT_OUT);
  const own = declarationsAt(target.prototype as object).flatMap((each) => each.fields);
  const names = new Set([
    ...fields.flatMap(({ access, key }) => (access ? [] : key)),
    ...decorated,
  ]);
  const properties = [...names].flatMap((name): Property | never[] => {
    const field = fields.find(({ property }) => property === name);
    const isLeftOut =
      model.fields.some(({ property }) => property === name) && isOnlyCopied(target, name);
    if (!field && (isLeftOut || isMarkOfPartialType(target, name))) return [];
    const isOwnField = isMappedType(target)
      ? !!field
      : own.some(({ property }) => property === name);
    return { target, name, field, isOwnField };
  });
  const transformed = transformedProperties(target);
  const declarations = emptyDeclarations();
  for (const property of properties) {
    const { name, field } = property;
    const options = {
      ...(field
        ? transformed.has(name) && leftoverOptions(property, field, model)
        : oldOnlyOptions(property, model)),
      ...restrictionsOf(property),
    };
    if (Object.keys(options).length > 0)
      declarations.fields.push({ property: name, options, isImplied: true, isData: true });
  }
  declarations.options.push({ rules: rulesOf(properties, model) });
  return declarations;
}
