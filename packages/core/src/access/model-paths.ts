import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import { definitionOfRule } from '../contracts/rule.ts';
import { allFields, outputPathsOf, sourcePathsOf } from '../model/fields.ts';
import { ignoresCase } from '../model/variant.ts';
import type { SourcePath } from '../paths/key-tree.ts';
import type { Path } from '../paths/path.ts';
import { keysReadBy } from '../runtime/callback-steps.ts';
import { flattenedModel } from '../types/field-type.ts';
import { selectFields } from './select-fields.ts';

/** A path that a field reads or writes, in the source or output of the outermost model. */
export interface FieldPath extends SourcePath {
  readonly field: Field;
}

/** The source keys that a field's expressions read. */
export function expressionPathsOf({ options }: Field): Path[] {
  const { compute, when, required, transformer } = options;
  const tests = options.rules?.map((rule) => definitionOfRule(rule)?.test);
  return keysReadBy(compute, when, required, transformer, tests).map((key) => [key]);
}

/**
 * The paths of a field, or of the fields that it flattens. `'declared'` covers both sides, and
 * fields that the call does not map.
 */
export function pathsOfField(
  field: Field,
  model: ModelDefinition,
  side: Side | 'declared',
  variant: Variant,
  outer: readonly ModelDefinition[] = [],
): FieldPath[] {
  const ofRelation = field.options.relation?.planning.pathsOf(field, model, side, variant);
  if (ofRelation) return ofRelation.map((path) => ({ ...path, field }));
  const inner = flattenedModel(field, model, variant);
  const paths = [
    ...(side === 'out' ? [] : sourcePathsOf(field)),
    ...(side === 'in' ? expressionPathsOf(field) : outputPathsOf(field)),
  ];
  const ignoreCase = ignoresCase(model, variant);
  const own = paths.filter((path) => path.length > 0).map((path) => ({ path, ignoreCase, field }));
  return inner ? [...pathsOfModel(inner, side, variant, [...outer, model]), ...own] : own;
}

export function pathsOfModel(
  model: ModelDefinition,
  side: Side | 'declared',
  variant: Variant,
  outer: readonly ModelDefinition[] = [],
): FieldPath[] {
  if (outer.includes(model)) return [];
  const fields = side === 'declared' ? allFields(model) : selectFields(model, side, variant);
  return fields.flatMap((field) => pathsOfField(field, model, side, variant, outer));
}

/** Whether flattening `inner` leads back to `model`, which would never end. */
export function flattensInto(
  inner: ModelDefinition,
  model: ModelDefinition,
  variant: Variant,
  seen = new Set<ModelDefinition>(),
): boolean {
  if (inner === model) return true;
  if (seen.has(inner)) return false;
  seen.add(inner);
  return allFields(inner).some((field) => {
    const next = flattenedModel(field, inner, variant);
    return !!next && flattensInto(next, model, variant, seen);
  });
}
