import type { RelationPlanning } from '../relations/relation.ts';
import type { Data } from '../values/records.ts';
import { fieldMistakes, modelMistakes } from './checks.ts';
import type {
  Declarations,
  DeclaredOptions,
  FieldDeclaration,
  PrivateAccess,
} from './declarations.ts';
import type { ModelOptions } from './model-options.ts';

export type Constructor = new () => Data;

export const DEFAULT_SOURCE = 'default';

/** A field's declaration for one source, with inheritance applied. */
export type SourceDeclaration = Pick<FieldDeclaration, 'options' | 'usesConverters' | 'isImplied'>;

export interface FieldDefinition {
  readonly property: string;
  readonly access: PrivateAccess | undefined;
  readonly bySource: Map<string, SourceDeclaration>;
}

/** A model with everything that it inherits. */
export interface ModelDefinition {
  /** For messages only: minifiers give many classes one name. */
  readonly name: string;
  readonly target: Constructor | undefined;
  readonly options: ModelOptions;
  readonly fields: readonly FieldDefinition[];
  /** The objects on which the hook symbols are looked up, in order. */
  readonly hookHolders: readonly object[];
  /** A transformer without a reverser is written as it is, instead of being a mistake. */
  readonly reversesAsIs: boolean;
  /** Set if any field is a relation. */
  readonly relations: RelationPlanning | undefined;
  readonly mistakes: readonly string[];
}

function overlay<Options extends Pick<DeclaredOptions, 'rules'>>(
  base: Options,
  given: Options,
): Options {
  const rules = [base.rules, given.rules].flatMap((list) => list ?? []);
  // Undefined is no option, and must not lift a parent's restriction. As a type it is a mistake.
  const stated = Object.entries(given).filter(
    ([name, value]) => value !== undefined || name === 'type',
  );
  return {
    ...base,
    ...Object.fromEntries(stated),
    rules: base.rules || given.rules ? rules : undefined,
  };
}

function addDeclaration(field: FieldDefinition, declaration: FieldDeclaration): void {
  const source = declaration.options.source ?? DEFAULT_SOURCE;
  const base = field.bySource.get(source);
  field.bySource.set(source, {
    options: overlay(base?.options ?? {}, declaration.options),
    usesConverters: base?.usesConverters || declaration.usesConverters,
    isImplied: (!base || base.isImplied) && declaration.isImplied,
  });
}

/** Stacked decorators for one source may add to each other, but not disagree. */
function repeatedOptions(fields: readonly FieldDeclaration[]): string[] {
  const given = new Set<string>();
  return fields.flatMap(({ property, options }) =>
    Object.keys(options).flatMap((option) => {
      const id = JSON.stringify([property, options.source ?? DEFAULT_SOURCE, option]);
      const isRepeat = given.has(id) && option !== 'rules' && option !== 'source';
      given.add(id);
      return isRepeat ? [`${property}: ${option} is given twice; give each its own source`] : [];
    }),
  );
}

/** Merges what was declared, base class first. The records themselves are never changed. */
export function buildModel(
  name: string,
  target: Constructor | undefined,
  lineage: readonly Declarations[],
  hookHolders: readonly object[],
): ModelDefinition {
  const fields: FieldDefinition[] = [];
  const inherited = new Map<string, FieldDefinition>();
  for (const declarations of lineage) {
    // A `#name` in a subclass is another member than the same name in its parent.
    const ownPrivate = new Map<string, FieldDefinition>();
    for (const declaration of declarations.fields) {
      const { property, access } = declaration;
      const known = access ? ownPrivate : inherited;
      if (!known.has(property)) {
        fields.push({ property, access, bySource: new Map() });
        known.set(property, fields.at(-1)!);
      }
      addDeclaration(known.get(property)!, declaration);
    }
  }
  const isMapperFactory = lineage.some((each) => each.isMapperFactory);
  const defaults: ModelOptions = isMapperFactory ? { unknownKeys: 'keep' } : {};
  const options = lineage.flatMap((each) => each.options).reduce(overlay, defaults);
  const mistakes = modelMistakes(options).map((mistake) => `${name}: ${mistake}`);
  const hasSoundOptions = mistakes.length === 0;
  for (const declarations of lineage) {
    const found = [...declarations.mistakes, ...repeatedOptions(declarations.fields)];
    mistakes.push(...found.map((mistake) => `${name}.${mistake}`));
  }
  // What is sound is still planned, so that one error lists the mistakes in types too.
  const soundFields = fields.filter(({ property, bySource }) => {
    const found = [...bySource.values()].flatMap((each) => fieldMistakes(each.options));
    mistakes.push(...found.map((mistake) => `${name}.${property}: ${mistake}`));
    return found.length === 0;
  });
  return {
    name,
    target,
    options: hasSoundOptions ? options : {},
    fields: soundFields,
    hookHolders,
    reversesAsIs: isMapperFactory,
    relations: soundFields
      .flatMap(({ bySource }) => [...bySource.values()])
      .find((each) => each.options.relation)?.options.relation!.planning,
    mistakes,
  };
}
