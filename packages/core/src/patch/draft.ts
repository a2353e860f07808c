import { blankInstance, copyState, fieldValues } from '../copy/copy-instance.ts';
import { modelOfInstance } from '../model/class-models.ts';
import { type Field, readProperty } from '../model/fields.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import type { Path } from '../paths/path.ts';
import { writeProperty } from '../plan/property-access.ts';
import { under } from '../runtime/failures.ts';
import type { Halt } from '../runtime/halt.ts';
import { type Data, defineKey, isObject } from '../values/records.ts';

type Property = Pick<Field, 'key' | 'access'>;

interface Origin {
  readonly instance: Data;
  /** The draft's own properties when it was made, to find what hooks and kept keys changed. */
  readonly initial: Data;
  readonly sent: Map<unknown, { readonly field: Property; readonly path: Path }>;
}

/** A patch is made on a shallow copy, so that rules see merged values and a refusal leaves no trace. */
const origins = new WeakMap<object, Origin>();

export function draftOf(instance: Data, declared: ModelDefinition): Data {
  const model = modelOfInstance(instance);
  let draft: Data;
  if (model) {
    draft = blankInstance(
      model,
      instance,
      declared.options.create && fieldValues(model, instance, (value) => value),
    );
    copyState(model, instance, draft, (_field, value) => value);
  } else {
    draft = Object.setPrototypeOf(
      { ...instance },
      Object.getPrototypeOf(instance) as object,
    ) as Data;
  }
  origins.set(draft, { instance, initial: { ...draft }, sent: new Map() });
  return draft;
}

export function writeToDraft(draft: Data, field: Field, value: unknown): Halt | undefined {
  origins
    .get(draft)!
    .sent.set(field.access ?? field.key, { field, path: field.gather?.[0] ?? field.src });
  if (field.access) return writeProperty(field, draft, value);
  // A setter could reach state that the draft shares with the instance, so it waits for the commit.
  defineKey(draft, field.key, value);
  return undefined;
}

function applyDraft(draft: Data, undo: (() => unknown)[]): Halt | undefined {
  const { instance, initial, sent } = origins.get(draft)!;
  for (const key of Object.keys(draft)) {
    if (!sent.has(key) && !Object.is(draft[key], initial[key])) {
      sent.set(key, { field: { key, access: undefined }, path: [key] });
    }
  }
  for (const { field, path } of sent.values()) {
    const value = readProperty(field, draft);
    const previous = readProperty(field, instance);
    const wasAbsent = !field.access && !(field.key in instance);
    const isNested = isObject(value) && origins.has(value);
    const failure = isNested ? applyDraft(value, undo) : writeProperty(field, instance, value);
    if (failure) return under(path, failure);
    if (isNested) continue;
    undo.push(() =>
      wasAbsent ? delete instance[field.key] : writeProperty(field, instance, previous),
    );
  }
  return undefined;
}

/** Moves a draft's changes to its instance, nested ones too. If a setter refuses, all are undone. */
export function commit(draft: Data): Data | Halt {
  const undo: (() => unknown)[] = [];
  const failure = applyDraft(draft, undo);
  if (failure) for (const step of undo.reverse()) step();
  return failure ?? origins.get(draft)!.instance;
}
