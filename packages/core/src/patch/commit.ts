import type { Field } from '../contracts/model.ts';
import { andThen, Halt, isPending, whenSettled } from '../issues/halt.ts';
import { readProperty } from '../model/fields.ts';
import { mappedUnder } from '../model/origins.ts';
import type { Path } from '../paths/path.ts';
import { writeProperty } from '../plan/property-access.ts';
import { at, fail, under } from '../runtime/failures.ts';
import { type Data, isObject } from '../values/records.ts';
import { type Changes, changesOf, keeping } from './draft.ts';
import { Journal } from './journal.ts';
import { copyAlong, hasSetter, isInstrumented, natureOf } from './tracking.ts';

/** Applies changes to the objects as they are now, which after a wait is not as they were. */
class Commit {
  readonly journal = new Journal();
  /** The rules across fields that had to wait for the instance itself. */
  readonly lateRules: (() => unknown)[] = [];
  /** What a lone setter stores cannot be read and put back, so it goes last. */
  readonly loneSetters: (() => unknown)[] = [];

  apply(
    { merged, sent, touched, created, lateRules }: Changes,
    instance: Data,
    path: Path,
  ): Halt | undefined {
    const rival = [...created].find((field) => isObject(readProperty(field, instance)));
    if (rival) return under([...path, ...rival.src], conflict('was set'));
    for (const { field, value, withheld } of sent.values()) {
      const place = [...path, ...(field.gather?.[0] ?? field.src)];
      const nested = changesOf(value);
      const assign = (): Halt | undefined =>
        placed(
          place,
          this.journal.assign(instance, field, keeping(withheld, instance, field, value)),
        );
      if (field.isWriteOnly) this.loneSetters.push(assign);
      else {
        const failure = nested ? this.#applyBelow(instance, field, nested, place) : assign();
        if (failure) return failure;
      }
    }
    for (const key of touched as Set<string>) {
      const failure = this.journal.assign(instance, { key, access: undefined }, merged[key]);
      if (failure) return under([...path, key], failure);
    }
    if (lateRules) this.lateRules.push(() => at(path, lateRules(instance)));
    return undefined;
  }

  #applyBelow(instance: Data, field: Field, changes: Changes, path: Path): Halt | undefined {
    const current = readProperty(field, instance);
    if (!isSameKind(current, changes.instance))
      return under(path, conflict('was removed or replaced'));
    const isBehindSetter = hasSetter(instance, field) || (!!field.access && field.hasSetter);
    const isHeld = readProperty(field, instance) === current;
    if (!isBehindSetter || (isHeld && isInstrumented(changes, current)))
      return this.apply(changes, current, path);
    const nature = natureOf(changes, current);
    if (nature === 'plain') {
      const copy = copyAlong(changes, current);
      return (
        this.apply(changes, copy, path) ?? placed(path, this.journal.assign(instance, field, copy))
      );
    }
    // An instance keeps its identity. Its owner holds a copy of the old state meanwhile, to compare it with.
    this.journal.keep(instance, field, current);
    if (nature === 'instances' && isHeld)
      writeProperty(field, instance, copyAlong(changes, current));
    return (
      this.apply(changes, current, path) ?? placed(path, writeProperty(field, instance, current))
    );
  }
}

function conflict(change: string): Halt {
  return fail('conflict', `${change} while the patch was waiting`);
}

function placed(path: Path, failure: Halt | undefined): Halt | undefined {
  return failure && under(path, failure);
}

function isSameKind(current: unknown, earlier: Data): current is Data {
  return (
    isObject(current) &&
    Object.getPrototypeOf(current) === Object.getPrototypeOf(earlier) &&
    mappedUnder.get(current) === mappedUnder.get(earlier)
  );
}

/** Moves a draft's changes to its instance, nested ones too. If a setter or a rule refuses, all are undone. */
export function commit(draft: Data): unknown {
  const changes = changesOf(draft)!;
  const work = new Commit();
  const { journal } = work;
  try {
    const applied = work.apply(changes, changes.instance, []);
    const result = [...work.lateRules, ...work.loneSetters].reduce<unknown>(andThen, applied);
    if (isPending(result)) journal.beforeWaiting();
    return whenSettled(result, (settled) => {
      if (!(settled instanceof Halt)) return changes.instance;
      journal.rollBack();
      return settled;
    });
  } catch (error) {
    journal.rollBack();
    throw error;
  }
}
