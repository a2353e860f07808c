import { type Field, fieldsFor } from '../model/fields.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import { namesAGroup, type Variant } from './variant.ts';

export type Side = 'in' | 'out';

export function groupsOn(
  side: Side,
  { options: { groups } }: Field,
): readonly string[] | undefined {
  return Array.isArray(groups) ? groups : (groups as Record<Side, string[]> | undefined)?.[side];
}

export function isSelected(field: Field, side: Side, variant: Variant): boolean {
  const { since = -Infinity, until = Infinity } = field.options;
  const { version } = variant;
  return (
    (field.only ?? side) === side &&
    namesAGroup(variant, groupsOn(side, field)) &&
    (version === undefined || (since <= version && version < until))
  );
}

/** The fields that a call may read from a source, or write to an output. */
export function selectFields(model: ModelDefinition, side: Side, variant: Variant): Field[] {
  return fieldsFor(model, variant.source).filter((field) => isSelected(field, side, variant));
}
