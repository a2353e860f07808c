import { restrictionOf } from '../access/select-fields.ts';
import type { MappingSettings } from '../contracts/mapping.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import type {
  DeclaredOptions,
  Field,
  FieldDeclaration,
  ModelDefinition,
} from '../contracts/model.ts';
import { definitionOfRule, type Rule, type RuleDefinition } from '../contracts/rule.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { type Declarations, emptyDeclarations, LEFT_OUT } from '../model/declarations.ts';
import { standaloneFields } from '../model/fields.ts';
import { variantOf } from '../model/variant.ts';
import { typeOfField } from '../types/field-type.ts';
import { modelOfType } from '../types/resolve-type.ts';

/** The options with which a mapping builds on another model. */
export interface Derivation {
  readonly extends?: unknown;
  readonly pick?: readonly string[] | undefined;
  readonly omit?: readonly string[] | undefined;
}

/** What a mapping inherits. */
export interface Base {
  readonly model?: ModelDefinition;
  /** The kept properties that may have an initialiser. */
  readonly initialised: readonly string[];
  readonly declarations: Declarations;
  readonly settings: MappingSettings;
  readonly hookHolders: readonly object[];
  readonly mistakes: readonly string[];
}

/** What the base's class decided about a field is spelled out, since the new model may not have that class. */
export function optionsWithoutClass(field: Field, base: ModelDefinition): DeclaredOptions {
  const { options } = field;
  const { isTyped, type } =
    'type' in options
      ? { isTyped: false, type: undefined }
      : typeOfField(field, base, variantOf({}));
  const reversesAsIs = base.reversesAsIs && options.transformer && !options.reverser;
  return {
    ...options,
    ...(field.only && { only: field.only }),
    ...(isTyped && { type }),
    ...(reversesAsIs && { reverser: 'identity' }),
  };
}

export function unknownNames(
  option: string,
  names: readonly string[],
  base: ModelDefinition,
  fields: readonly Field[],
): string[] {
  const known = fields.filter(({ options }) => options.groups !== LEFT_OUT).map(({ key }) => key);
  return names
    .filter((name) => !known.includes(name))
    .map(
      (name) => `${option}: ${base.name} has no field ${name}${didYouMean(nearest(name, known))}`,
    );
}

/**
 * The declarations of the fields that are kept. One that is left out stays as a field that no call maps,
 * where its key could come back: as an undeclared one, or inside the value of another field.
 */
export function keptDeclarations(
  fields: readonly Field[],
  base: ModelDefinition,
  isKept: (field: Field) => boolean,
  couldComeBack: (field: Field) => boolean,
): FieldDeclaration[] {
  const isSecretInside = (field: Field): boolean =>
    field.src.length > 1 && !!(restrictionOf('in', field) || restrictionOf('out', field));
  return fields.flatMap((field) => {
    const { key: property, usesConverters } = field;
    const options = optionsWithoutClass(field, base);
    if (isKept(field)) return { property, options, usesConverters };
    return couldComeBack(field) || isSecretInside(field)
      ? { property, options: { ...options, groups: LEFT_OUT }, usesConverters }
      : [];
  });
}

/** The rules across fields that still hold without some fields, and whether there are others that do not say. */
export function keptRules(
  rules: readonly Rule[] = [],
  fields: readonly Field[],
  isKept: (field: Field) => boolean,
): { rules: readonly Rule[]; hasUnclear: boolean } {
  const leftOut = fields.filter((field) => !isKept(field)).map(({ property }) => property);
  if (leftOut.length === 0) return { rules, hasUnclear: false };
  const holds = ({ needs, field }: RuleDefinition): boolean =>
    !!needs && !leftOut.some((property) => property === field || needs.includes(property));
  return {
    rules: rules.filter((rule) => holds(definitionOfRule(rule)!)),
    hasUnclear: rules.some((rule) => !definitionOfRule(rule)!.needs),
  };
}

export function baseOf(
  derivation: Derivation,
  own: ModelOptions & MappingSettings,
  ownFields: readonly FieldDeclaration[],
): Base {
  const { pick, omit } = derivation;
  const declarations = emptyDeclarations();
  const base = modelOfType(derivation.extends);
  if (!base) {
    const isAsked = 'extends' in derivation || pick || omit;
    const mistakes = isAsked ? ['extends must be a model that is defined already'] : [];
    return { declarations, initialised: [], settings: {}, hookHolders: [], mistakes };
  }
  // `create` and `inferTypes` belong to the base's class, and `from` has become fields.
  const { create: _create, inferTypes: _inferTypes, rules, ...options } = base.options;
  const { from, ...settings } = base.mapping?.settings ?? {};
  const inherited = from ? { everyField: settings.everyField } : settings;
  const fields = standaloneFields({ ...base, fields: base.mapping?.bareFields ?? base.fields });
  const isKept = ({ key }: Field): boolean => (pick?.includes(key) ?? true) && !omit?.includes(key);
  const takesOtherKeys =
    (own.unknownKeys ?? options.unknownKeys) === 'keep' ||
    own.convertKeys ||
    own.from ||
    'convertKeys' in inherited;
  const isRedeclared = ({ key }: Field): boolean =>
    ownFields.some(({ property }) => property === key);
  declarations.fields.push(
    ...keptDeclarations(fields, base, isKept, (field) => !!takesOtherKeys && !isRedeclared(field)),
  );
  const kept = keptRules(rules, fields, isKept);
  declarations.options.push(kept.rules.length > 0 ? { ...options, rules: kept.rules } : options);
  const mistakes = [
    ...base.mistakes,
    ...unknownNames('pick', pick ?? [], base, fields),
    ...unknownNames('omit', omit ?? [], base, fields),
  ];
  if (kept.hasUnclear && !own.rules)
    mistakes.push(
      `the rules across the fields of ${base.name} may need a field that is left out; give the rules that still hold, or rules: []`,
    );
  const initialised = fields
    .filter((field) => isKept(field))
    .map(({ key }) => key)
    .filter((key) => base.target || base.mapping!.initialised.includes(key));
  return {
    model: base,
    declarations,
    initialised,
    settings: inherited,
    hookHolders: base.hookHolders,
    mistakes,
  };
}
