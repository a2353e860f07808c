import type { Rule } from '@mapwright/core';
import { RULE, type RuleDefinition } from '@mapwright/core/declaring';
import { asCallback, guard } from '@mapwright/core/running';
import { type Data, sharedBetweenCopies } from '@mapwright/core/values';
import type { Class } from '../class-transformer/key-rules.ts';
import type { PropertyOfClass } from '../class-validator/engine.ts';
import { loadValidator, whenLoaded } from '../originals/drop-ins.ts';
import { validatorOptionsOf } from './dto-calls.ts';
import { failureOr, issuesOf, issuesWithin } from './error-trees.ts';

const owners = sharedBetweenCopies('adoptedRules', new WeakMap<Rule, Class>());

/** The class whose decorators a rule runs, if it stands for those of class-validator. */
export function ownerOfRule(rule: Rule): Class | undefined {
  return owners.get(rule);
}

export interface CheckedProperty extends PropertyOfClass {
  readonly owner: Class;
  /** The empty values that the field has said it allows. */
  readonly allowed: readonly unknown[];
}

const CODE = 'class_validator';

/**
 * class-validator's decorators on one property. They may look at the whole object, and so run as a rule across
 * fields. `needs` is for a property that is no field, such as a getter.
 */
export function ruleOfProperty(property: CheckedProperty, needs?: readonly string[]): Rule {
  const test = asCallback({
    make: (name) =>
      guard(name, (object: Data, _source, _target, call) => {
        if (property.allowed.includes(object[property.name])) return true;
        const isFromSource = name.direction === 'in';
        const options = validatorOptionsOf(call, isFromSource);
        const errors = whenLoaded(loadValidator(), (engine) =>
          engine.validateProperty(property, object, options),
        );
        return whenLoaded(errors, (found) =>
          failureOr(
            true,
            needs
              ? issuesOf(found, false)
              : found.flatMap((error) => issuesWithin(error, isFromSource)),
          ),
        );
      }),
  });
  const definition: RuleDefinition = {
    code: CODE,
    standardMessage: 'is not valid',
    test,
    ...(needs ? { needs } : { field: property.name, needs: [property.name], isOfField: true }),
  };
  const rule = { code: CODE, [RULE]: definition } as unknown as Rule;
  owners.set(rule, property.owner);
  return rule;
}
