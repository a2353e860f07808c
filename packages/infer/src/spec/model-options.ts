import { defineMapping, DefinitionError } from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/values';
import { type FieldSpec, saveMapping } from '@mapwright/specs';
import type { ModelField } from '../inputs/field.ts';

/** Undefined for options that hold code, or that refer to more than the field. */
function saved(options: object): FieldSpec | undefined {
  try {
    const { fields, models, dictionaries } = saveMapping(
      defineMapping({ fields: { only: options } }),
    );
    const spec = fields!.only as FieldSpec;
    if (models) return undefined;
    if (!dictionaries) return spec;
    const type = spec.type as { lookup?: string };
    const { entries, ...settings } = dictionaries[type.lookup ?? ''] ?? {};
    // Only a plain table can stand in the type itself.
    const isPlain = isPlainObject(entries) && Object.keys(settings).length === 0;
    return isPlain ? { ...spec, type: { ...type, lookup: entries } } : undefined;
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/** What a spec can hold of a model's field, and in words what it cannot. */
export function optionsOfModelField({
  type,
  rules,
  default: fallback,
  isTransformed,
}: ModelField): { spec: FieldSpec; lost: string[] } {
  const typed = type === undefined ? {} : { type };
  const typeSpec = type === undefined ? {} : saved(typed);
  // The rules and the default are for the transformer's result.
  if (isTransformed) return { spec: typeSpec ?? {}, lost: ['transformer'] };
  const ruleSpecs = rules.map((rule) => saved({ rules: [rule] })?.rules);
  const kept = ruleSpecs.flatMap((each) => each ?? []);
  const defaultSpec = fallback === undefined ? {} : saved({ ...typed, default: fallback });
  const parts = { type: typeSpec, rules: !ruleSpecs.includes(undefined), default: defaultSpec };
  return {
    spec: { ...typeSpec, ...defaultSpec, ...(kept.length > 0 && { rules: kept }) },
    lost: Object.entries(parts).flatMap(([name, isSaved]) => (isSaved ? [] : name)),
  };
}
