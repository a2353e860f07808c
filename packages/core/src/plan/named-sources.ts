import type { Variant } from '../contracts/call.ts';
import { DEFAULT_SOURCE, type ModelDefinition } from '../contracts/model.ts';
import { DefinitionError } from '../issues/errors.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { allFields } from '../model/fields.ts';
import { typeOfField } from '../types/field-type.ts';
import { resolveType } from '../types/resolve-type.ts';

/** Every model that the types lead to, through the fields of any source, group or version. */
export function reachableModels(types: readonly unknown[], variant: Variant): Set<ModelDefinition> {
  const models = new Set<ModelDefinition>();
  const found = new Set(types);
  for (const type of found) {
    const resolved = resolveType(type);
    for (const part of resolved.parts) found.add(part);
    if (resolved.kind === 'model' && !models.has(resolved.model)) {
      models.add(resolved.model);
      for (const field of allFields(resolved.model)) {
        found.add(typeOfField(field, resolved.model, variant).type);
      }
    }
  }
  return models;
}

/** A misspelled source would silently map with the default declarations. */
export function requireDeclaredSource(types: readonly unknown[], variant: Variant): void {
  const { source } = variant;
  if (source === DEFAULT_SOURCE) return;
  const models = [...reachableModels(types, variant)];
  const names = models.flatMap(({ fields }) =>
    fields.flatMap(({ bySource }) => [...bySource.keys()]),
  );
  if (names.includes(source)) return;
  const owner = models[0]?.name ?? 'the type of the call';
  const hint = didYouMean(nearest(source, names));
  throw new DefinitionError([`${owner}: no field is declared for the source "${source}"${hint}`]);
}
