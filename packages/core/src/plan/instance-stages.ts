import type { ModelDefinition } from '../contracts/model.ts';
import type { FieldPlan, StepFunction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { blankInstance, copyState } from '../copy/copy-instance.ts';
import { DefinitionError } from '../issues/errors.ts';
import { andThen } from '../issues/halt.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { guard } from '../runtime/callbacks.ts';
import { type Data, readKey, writeKey } from '../values/records.ts';

/** Builds the instance from the mapped values. */
export function createStage(
  model: ModelDefinition,
  planner: Planner,
  fields: readonly FieldPlan[],
): StepFunction | undefined {
  const { target, name } = model;
  const { create } = model.options;
  if (!create || planner.variant.isPlain) return undefined;
  const run = guard(
    callbackName('factory', { owner: name, direction: planner.direction }),
    (values) => create.call(target, values),
  );
  const requireOfTarget = (instance: unknown): void => {
    if (!target || instance instanceof target) return;
    throw new DefinitionError([
      `${name}: create did not return a ${name}; a subclass needs its own, or write create(values) { return new this(...) }`,
    ]);
  };
  // The source's own `create` has had these values, and what it does to them must not happen twice.
  const created =
    model.readsFrom?.model.options.create === create ? fields.filter((plan) => plan.isMapped) : [];
  return (values, depth, call) =>
    andThen(run(values, depth, call), (instance: Data) => {
      requireOfTarget(instance);
      for (const { field } of Object.isFrozen(instance) ? [] : created) {
        const value = readKey(values as Data, field.key);
        if (value !== undefined && !field.hasGetter) writeKey(instance, field.key, value);
      }
      return instance;
    });
}

/** For an instance that is mapped already. What `create` does to its arguments must not happen twice. */
export function recreateStage(model: ModelDefinition, planner: Planner): StepFunction | undefined {
  if (!model.options.create || planner.variant.isPlain) return undefined;
  return guard(
    callbackName('factory', { owner: model.name, direction: 'copy' }),
    (values: Data, original) => {
      const copy = blankInstance(model, original, values);
      copyState(model, original, copy, (field, value) =>
        field ? readKey(values, field.key) : value,
      );
      return copy;
    },
  );
}
