import type { MappingSettings } from '../contracts/mapping.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import type {
  DeclaredOptions,
  Field,
  FieldDeclaration,
  ModelDefinition,
} from '../contracts/model.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { type Declarations, emptyDeclarations } from '../model/declarations.ts';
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

function selectionMistakes(
  { pick = [], omit = [] }: Derivation,
  base: ModelDefinition,
  known: readonly string[],
): string[] {
  return Object.entries({ pick, omit }).flatMap(([option, names]) =>
    names
      .filter((name) => !known.includes(name))
      .map(
        (name) => `${option}: ${base.name} has no field ${name}${didYouMean(nearest(name, known))}`,
      ),
  );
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
  for (const field of fields) {
    const declaration = {
      property: field.key,
      options: optionsWithoutClass(field, base),
      usesConverters: field.usesConverters,
    };
    if (isKept(field)) declarations.fields.push(declaration);
    // A field that no call maps keeps its key from coming back as an undeclared one.
    else if (takesOtherKeys && !ownFields.some(({ property }) => property === field.key))
      declarations.fields.push({ ...declaration, options: { ...declaration.options, groups: [] } });
  }
  const isPartial = !fields.every(isKept);
  declarations.options.push(isPartial ? options : { ...options, rules });
  const mistakes = [
    ...base.mistakes,
    ...selectionMistakes(
      derivation,
      base,
      fields.map(({ key }) => key),
    ),
  ];
  if (isPartial && rules?.length && !own.rules)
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
