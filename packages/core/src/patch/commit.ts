import { type Field, readProperty } from '../model/fields.ts';
import type { Path } from '../paths/path.ts';
import { writeProperty } from '../plan/property-access.ts';
import { at, under } from '../runtime/failures.ts';
import { andThen, Halt, whenSettled } from '../runtime/halt.ts';
import type { Data } from '../values/records.ts';
import { type Changes, changesOf } from './draft.ts';

interface Assignment {
  readonly instance: Data;
  readonly field: Pick<Field, 'key' | 'access'> & Partial<Field>;
  readonly value: unknown;
  readonly path: Path;
}

interface Work {
  readonly assignments: Assignment[];
  readonly lateRules: (() => unknown)[];
}

function collect({ instance, merged, sent, lateRules }: Changes, path: Path, work: Work): Work {
  for (const { field, value } of sent.values()) {
    const place = [...path, ...(field.gather?.[0] ?? field.src)];
    const nested = changesOf(value);
    if (nested) collect(nested, place, work);
    else work.assignments.push({ instance, field, value, path: place });
  }
  // Kept keys, and what a hook or transformer has set on its target.
  for (const [key, value] of Object.entries(merged)) {
    if (sent.has(key) || (Object.hasOwn(instance, key) && Object.is(value, instance[key])))
      continue;
    work.assignments.push({
      instance,
      field: { key, access: undefined },
      value,
      path: [...path, key],
    });
  }
  if (lateRules) work.lateRules.push(() => at(path, lateRules(instance)));
  return work;
}

/** Moves a draft's changes to its instance, nested ones too. If a setter or a rule refuses, all are undone. */
export function commit(draft: Data): unknown {
  const changes = changesOf(draft)!;
  const { assignments, lateRules } = collect(changes, [], { assignments: [], lateRules: [] });
  const undo: (() => unknown)[] = [];
  const rollBack = (): void => undo.reverse().forEach((step) => step());

  function assign({ instance, field, value, path }: Assignment): Halt | undefined {
    const previous = readProperty(field, instance);
    const wasAbsent = !field.access && !(field.key in instance);
    const failure = writeProperty(field, instance, value);
    if (failure) return under(path, failure);
    if (field.isWriteOnly) return undefined;
    undo.push(() =>
      wasAbsent ? delete instance[field.key] : writeProperty(field, instance, previous),
    );
    return undefined;
  }

  // What a lone setter stores cannot be read and put back, so it goes last.
  const assigning = (isWriteOnly: boolean): (() => unknown)[] =>
    assignments
      .filter(({ field }) => !!field.isWriteOnly === isWriteOnly)
      .map((each) => () => assign(each));
  try {
    const steps = [...assigning(false), ...lateRules, ...assigning(true)];
    return whenSettled(
      steps.reduce<unknown>((result, step) => andThen(result, step), undefined),
      (result) => {
        if (!(result instanceof Halt)) return changes.instance;
        rollBack();
        return result;
      },
    );
  } catch (error) {
    rollBack();
    throw error;
  }
}
