import type { Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { FieldPlan, Step, StepFunction } from '../contracts/nodes.ts';
import { fieldsFor, readProperty } from '../model/fields.ts';
import { writePathCopying } from '../paths/write-path.ts';
import type { Data } from '../values/records.ts';
import { shallowCopy } from '../values/shallow-copy.ts';

const READERS_OF_SOURCE = new Set(['computation', 'demand', 'transformer']);

/**
 * The callbacks of a derived class and its base are written for one source. Where an instance of the
 * one is mapped to the other, they find its values under that source's keys too.
 */
export function withSourceKeys(
  plans: FieldPlan[],
  { derivedFrom, readsFrom }: ModelDefinition,
  { source }: Variant,
): FieldPlan[] {
  if (!readsFrom?.common || !(derivedFrom ?? readsFrom.model.derivedFrom)) return plans;
  const renamed = fieldsFor(readsFrom.model, source).filter(
    ({ src, key, gather }) => src.length > 0 && src[0] !== key && !gather,
  );
  if (renamed.length === 0) return plans;
  const viewOf = (instance: Data): Data => {
    const view = shallowCopy(instance);
    for (const field of renamed) {
      const value = Reflect.has(instance, field.src[0]!)
        ? undefined
        : readProperty(field, instance);
      if (value !== undefined) writePathCopying(view, field.src, value);
    }
    return view;
  };
  const viewing = (step: Step): Step => {
    if (step.kind !== 'condition' && !(step.kind === 'apply' && READERS_OF_SOURCE.has(step.role)))
      return step;
    const run: StepFunction = (value, depth, call, instance, target) =>
      step.run(value, depth, call, viewOf(instance!), target);
    return { ...step, run };
  };
  return plans.map((plan) => ({ ...plan, steps: plan.steps.map(viewing) }));
}
