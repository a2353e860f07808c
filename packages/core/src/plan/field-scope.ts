import { flattensInto } from '../access/model-paths.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { PlanNode } from '../contracts/nodes.ts';
import type { FieldScope, Planner } from '../contracts/planning.ts';
import { ignoresCase, isStrict } from '../model/variant.ts';
import { flattenedModel, gatheredTypes, hasDesignType, typeOfField } from '../types/field-type.ts';
import { planGathered } from './gather.ts';
import { PlannerAt } from './type-context.ts';

export function scopeOf(
  field: Field,
  model: ModelDefinition,
  planner: Planner,
  include: readonly string[] = [],
): FieldScope {
  const { variant } = planner;
  const { options } = field;
  const below = `${field.key}.`;
  const includeBelow = include
    .filter((path) => path.startsWith(below))
    .map((path) => path.slice(below.length));
  const context = new PlannerAt(planner, {
    include: includeBelow,
    owner: field.owner,
    strict: isStrict(field, model, variant),
    nullableItems: options.nullable ?? field.usesConverters,
    isOptional: !field.required || options.default !== undefined,
    ignoreCase: ignoresCase(model, variant),
  });
  const { isTyped, type, converter } = typeOfField(field, model, variant);
  const inner = flattenedModel(field, model, variant);
  if (field.place && (model.target || !model.mapping))
    context.mistake('to needs a mapping without a target; in a class, nest with flatten');
  if (options.flatten && !inner) context.mistake('flatten needs a model as its type');
  if (inner && flattensInto(inner, model, variant))
    context.mistake('a model cannot flatten itself');
  if (model.options.inferTypes && !hasDesignType(model, field)) {
    context.mistake(
      'inferTypes needs experimentalDecorators, emitDecoratorMetadata and an import of reflect-metadata; otherwise give each field its type',
    );
  }
  const isIncluded = includeBelow.length > 0 || include.includes(field.key);
  const isTransformed = !!(options.transformer || converter);
  return {
    isTyped,
    type,
    converter,
    field,
    model,
    variant,
    context,
    isFlattened: !!inner,
    isIncluded,
    isTransformed,
  };
}

/** The node for a typed field's value. */
export function planValue({ field, type, context, isFlattened }: FieldScope): PlanNode {
  if (!field.gather) return context.plan(type, { isFlattened });
  const nodes = gatheredTypes(type, field.gather).map((each) => context.plan(each));
  return planGathered(nodes, field.gather, context);
}
