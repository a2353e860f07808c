import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Read, Step, Write } from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import type { Halt } from '../issues/halt.ts';
import { readProperty } from '../model/fields.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { failureFrom, guard } from '../runtime/callbacks.ts';
import { type Data, isInheritedName, writeKey } from '../values/records.ts';

/** Whether fields go straight into an instance, and not into a plain object. */
export function fillsInstance(model: ModelDefinition, variant: Variant): boolean {
  return !!model.target && !model.options.create && !variant.isPlain;
}

/** How a property is read. A getter is users' code, so it runs as a step: it may throw, or wait. */
export function planPropertyRead({ field, context }: FieldScope): { read: Read; steps: Step[] } {
  if (field.hasGetter) {
    const run = guard(callbackName('getter', context), (instance) => readProperty(field, instance));
    return {
      read: { kind: 'path', path: [] },
      steps: [{ kind: 'apply', role: 'getter', on: 'value', run }],
    };
  }
  if (!field.access && !field.place && !isInheritedName(field.key))
    return { read: { kind: 'path', path: [field.key] }, steps: [] };
  return { read: { kind: 'custom', read: (instance) => readProperty(field, instance) }, steps: [] };
}

/** Sets a field's property. What a setter throws is an issue. */
export function writeProperty(
  field: Pick<Field, 'access' | 'key'>,
  instance: Data,
  value: unknown,
): Halt | undefined {
  try {
    if (field.access) field.access.set!(instance, value);
    else writeKey(instance, field.key, value);
    return undefined;
  } catch (error) {
    return failureFrom(error, 'setter');
  }
}

export function planPropertyWrite(field: Field, model: ModelDefinition, variant: Variant): Write {
  const { key } = field;
  if (field.place && model.mapping) return model.mapping.planPlacedWrite(field, model, variant);
  if (field.hasSetter && fillsInstance(model, variant)) {
    return { kind: 'custom', write: (instance, value) => writeProperty(field, instance, value) };
  }
  if (!isInheritedName(key)) return { kind: 'path', path: [key] };
  return { kind: 'custom', write: (target, value) => writeKey(target, key, value) };
}
