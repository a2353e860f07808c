import { SAME_AS } from '../contracts/field-options.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import {
  type Constructor,
  type DeclaredOptions,
  DEFAULT_SOURCE,
  type FieldDeclaration,
  type FieldDefinition,
  type ModelDefinition,
} from '../contracts/model.ts';
import type { RelationPlanning } from '../contracts/relation.ts';
import { definitionOfRule } from '../contracts/rule.ts';
import { type Data, writeKey } from '../values/records.ts';
import { fieldMistakes, modelMistakes } from './checks.ts';
import { type Declarations, LEFT_OUT } from './declarations.ts';
import { inheritRestrictions } from './restrictions.ts';

function overlay<Options extends Pick<DeclaredOptions, 'rules'>>(
  base: Options,
  given: Options,
): Options {
  const merged: Data = Object.assign({}, base);
  for (const name of Object.keys(given)) {
    const value = (given as Data)[name];
    // Undefined is no option, and must not lift a parent's restriction. As a type it is a mistake.
    if (value !== undefined || name === 'type') writeKey(merged, name, value);
  }
  if (base.rules && given.rules) merged.rules = [base.rules, given.rules].flat();
  return merged as Options;
}

function isNewTransformer(base: DeclaredOptions, given: DeclaredOptions): boolean {
  return !!base.transformer && !haveSameTransformers(base, given);
}

export function haveSameTransformers(one: DeclaredOptions, other: DeclaredOptions): boolean {
  const identities = ({ transformer }: DeclaredOptions): unknown[] =>
    [transformer ?? []].flat().map((each) => (each as { [SAME_AS]?: unknown })?.[SAME_AS] ?? each);
  const [ours, theirs] = [identities(one), identities(other)];
  return ours.length === theirs.length && ours.every((each, at) => each === theirs[at]);
}

/** Whether a declaration says what is to happen to an absent value. */
function endsPartial(options: DeclaredOptions): boolean {
  const { required, always, compute, rules } = options;
  const refusesEmpty =
    Array.isArray(rules) && rules.some((rule) => definitionOfRule(rule)?.checksEmpty);
  return (
    !options.partial &&
    (refusesEmpty || !!(required || always || compute) || options.value !== undefined)
  );
}

function addDeclaration(field: FieldDefinition, declaration: FieldDeclaration): void {
  const { options } = declaration;
  const source = options.source ?? DEFAULT_SOURCE;
  // A field that was left out can be declared anew.
  const wasLeftOut = [...field.bySource.values()].some((each) => each.options.groups === LEFT_OUT);
  if (wasLeftOut && options.groups !== LEFT_OUT) field.bySource.clear();
  const base = field.bySource.get(source);
  field.bySource.set(source, {
    options: base
      ? {
          ...overlay(base.options, options),
          ...inheritRestrictions(base.options, options),
          ...(base.options.partial && endsPartial(options) && { partial: false }),
        }
      : overlay({}, options),
    hasStaleReverser:
      !options.reverser &&
      (base?.hasStaleReverser ||
        (!!base?.options.reverser &&
          !!options.transformer &&
          isNewTransformer(base.options, options))),
    usesConverters: base?.usesConverters || declaration.usesConverters,
    isImplied: (!base || base.isImplied) && declaration.isImplied,
  });
}

/** Stacked decorators for one source may add to each other, but not disagree. */
function repeatedOptions(fields: readonly FieldDeclaration[]): string[] {
  const mistakes: string[] = [];
  fields.forEach(({ property, options }, at) => {
    // The declarations of one property are next to each other.
    for (let before = at - 1; fields[before]?.property === property; before--) {
      const earlier = fields[before]!.options;
      if ((earlier.source ?? DEFAULT_SOURCE) !== (options.source ?? DEFAULT_SOURCE)) continue;
      const repeats = Object.keys(options).filter(
        (option) => option in earlier && option !== 'rules' && option !== 'source',
      );
      mistakes.push(
        ...repeats.map(
          (option) => `${property}: ${option} is given twice; give each its own source`,
        ),
      );
    }
  });
  return mistakes;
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
      const { property, access, isData } = declaration;
      const known = access ? ownPrivate : inherited;
      if (!known.has(property)) {
        fields.push({ property, access, isData, bySource: new Map() });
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
    for (const mistake of declarations.modelMistakes ?? []) mistakes.push(`${name}: ${mistake}`);
  }
  // What is sound is still planned, so that one error lists the mistakes in types too.
  let relations: RelationPlanning | undefined;
  const soundFields = fields.filter(({ property, bySource }) => {
    const countBefore = mistakes.length;
    bySource.forEach(({ options: declared }) => {
      for (const mistake of fieldMistakes(declared))
        mistakes.push(`${name}.${property}: ${mistake}`);
      relations ??= declared.relation?.planning;
    });
    return mistakes.length === countBefore;
  });
  return {
    name,
    target,
    options: hasSoundOptions ? options : {},
    fields: soundFields,
    hookHolders,
    reversesAsIs: isMapperFactory,
    relations,
    mistakes,
  };
}
