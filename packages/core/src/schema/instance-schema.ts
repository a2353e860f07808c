import { hookOf, MAPPED } from '../contracts/hooks.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import { describeModel, type FieldDescription } from '../describe/describe-model.ts';
import { activeRules } from '../model/variant.ts';
import { annotated, orNull } from './combine-schemas.ts';
import { isWrittenAsItIs, withRule } from './rule-keywords.ts';
import { describeShape, emptyShape, place } from './shape.ts';
import { type SchemaContext, typeSchema } from './type-schema.ts';

/** Whether each successful call gives the property a value. */
function isAlwaysSet({ field, in: read }: FieldDescription): boolean {
  const { when, default: fallback, value, relation } = field.options;
  // A factory may give undefined, and a getter or a private member is no key of the instance.
  const isFilled =
    field.required || ((fallback ?? value) !== undefined && typeof fallback !== 'function');
  return !!read && isFilled && !when && !relation && !field.isPartial;
}

/** What `map` gives for a model: its properties by their own names, whoever may see them. */
export function instanceSchema(model: ModelDefinition, context: SchemaContext): JsonSchema {
  const root = emptyShape();
  for (const described of describeModel(model, context.variant).fields) {
    const { field, propertyType } = described;
    const { options } = field;
    if (field.access || field.hasGetter || field.hasSetter) continue;
    const nullableItems = options.nullable ?? field.usesConverters;
    const rules = described.in && !options.when ? activeRules(options.rules, context.variant) : [];
    const type = options.relation ? undefined : propertyType;
    const schema = rules.reduce(
      (sofar, rule) => (isWrittenAsItIs(type) ? withRule(sofar, rule, type) : sofar),
      typeSchema(type, { ...context, nullableItems }),
    );
    const isSet = isAlwaysSet(described);
    // Where nothing need be sent, an initialiser may be null.
    const held = field.nullable || !isSet ? orNull(schema) : schema;
    place(
      root,
      field.place ?? [field.key],
      annotated(held, { ...options, examples: undefined }),
      isSet,
    );
  }
  const style = { positions: context.positions, isClosed: false, allowsAnyParent: false };
  // `create` and `MAPPED` may make anything of the values.
  const isRebuilt = model.options.create ?? hookOf(model, MAPPED);
  return annotated(isRebuilt ? {} : describeShape(root, style, true), model.options);
}
