import { isSelected } from '../access/select-fields.ts';
import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { FieldPlan, Write } from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import { allFields, fieldsFor, propertyPathOf } from '../model/fields.ts';
import { presenceSteps, ruleSteps } from './constraint-steps.ts';
import { planValue } from './field-scope.ts';
import { planPropertyRead, planPropertyWrite } from './property-access.ts';

const DISCARD: Write = { kind: 'custom', write: () => {} };

/** Every property of an instance, whichever source or group filled it. */
export function instanceFields(model: ModelDefinition, variant: Variant): Field[] {
  const fields = [...fieldsFor(model, variant.source)];
  for (const other of allFields(model)) {
    const isListed = fields.some(
      ({ property, access }) => property === other.property && access === other.access,
    );
    if (!isListed) fields.push(other);
  }
  return fields;
}

/** Checks a property that is mapped already, and copies it if the direction is `copy`. */
export function planInstanceField(scope: FieldScope): FieldPlan {
  const { field, model, variant, context } = scope;
  const { source = variant.source, when } = field.options;
  // A joined instance belongs to the graph, and not to the one that points to it.
  const isOwned = field.options.relation?.kind !== 'joined';
  const type = scope.isTyped && !scope.isTransformed && isOwned ? planValue(scope) : undefined;
  // An instance need only have what `map` with the same options would have demanded.
  const isExpected = source === variant.source && isSelected(field, 'in', variant) && !when;
  const isCopied = context.direction === 'copy' && !field.isComputed;
  const { read, steps } = planPropertyRead(scope);
  return {
    field,
    isMapped: true,
    read,
    steps: [
      ...steps,
      ...(type ? [{ kind: 'convert', type } as const] : []),
      ...presenceSteps(scope, type?.expected ?? 'a value', field.required && isExpected),
      ...ruleSteps(scope, isExpected),
    ],
    write: isCopied ? planPropertyWrite(field, model, variant) : DISCARD,
    locate: (inner) => [...propertyPathOf(field), ...inner],
  };
}
