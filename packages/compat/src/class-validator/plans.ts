import { prototypeChain, remember, untilPlansDrop } from '@mapwright/core/values';
import type { ValidatorOptions } from 'class-validator';
import { models } from './beside-models.ts';
import { type ClassPlan, planClass } from './class-plan.ts';
import { compileProperties, type PropertiesFunction } from './compile-properties.ts';
import { type Library, requireNoSchema } from './library.ts';
import type { Storage } from './metadata.ts';

/** Groups may come from requests, so what is kept for them must be bounded. */
const MAX_PLANS_OF_CLASS = 256;

/** What the storage had under a key. It announces no change, but its lists only grow. */
interface Reading {
  readonly key: unknown;
  readonly list: readonly unknown[] | undefined;
  readonly length: number | undefined;
}

interface RunnablePlan extends ClassPlan {
  readonly run: PropertiesFunction | undefined;
  readonly isModel: boolean;
}

interface CachedPlan extends RunnablePlan {
  readonly always: boolean;
  readonly strictGroups: boolean;
  readonly groups: readonly string[] | undefined;
  readonly classesRead: readonly Reading[];
  readonly constraintsRead: readonly Reading[];
}

type Table = ReadonlyMap<unknown, readonly unknown[]>;

function read(table: Table, keys: readonly unknown[]): Reading[] {
  return [...new Set(keys)].map((key) => {
    const list = table.get(key);
    return { key, list, length: list?.length };
  });
}

function isUnchanged(table: Table, readings: readonly Reading[]): boolean {
  for (let at = 0; at < readings.length; at++) {
    const { key, list, length } = readings[at]!;
    if (table.get(key) !== list || list?.length !== length) return false;
  }
  return true;
}

function isCurrent(plan: CachedPlan, storage: Storage): boolean {
  return (
    isUnchanged(storage.validationMetadatas, plan.classesRead) &&
    isUnchanged(storage.constraintMetadatas, plan.constraintsRead)
  );
}

function suits(plan: CachedPlan, { always, strictGroups, groups }: ValidatorOptions): boolean {
  if (plan.always !== !!always || plan.strictGroups !== !!strictGroups) return false;
  if (!plan.groups) return !groups?.length;
  if (groups?.length !== plan.groups.length) return false;
  for (let at = 0; at < groups.length; at++) if (groups[at] !== plan.groups[at]) return false;
  return true;
}

type Class = abstract new () => unknown;

/** One plan for each class and for each choice of the options that select its rules. */
export class Plans {
  readonly library: Library;
  readonly #withoutRules: RunnablePlan;
  readonly #byClass = untilPlansDrop(() => new WeakMap<Class, CachedPlan[]>());

  constructor(library: Library) {
    this.library = library;
    this.#withoutRules = { ...planClass('', [], library), run: undefined, isModel: false };
  }

  of(target: unknown, options: ValidatorOptions): RunnablePlan {
    if (typeof target !== 'function') return this.#withoutRules;
    const known = this.#byClass().get(target as Class) ?? [];
    for (let at = 0; at < known.length; at++) {
      const plan = known[at]!;
      if (!suits(plan, options)) continue;
      if (isCurrent(plan, this.library.storage())) return plan;
      known.length = 0;
    }
    return this.#add(target as Class, options);
  }

  #add(target: Class, options: ValidatorOptions): CachedPlan {
    const storage = this.library.storage();
    requireNoSchema(storage);
    const [always, strictGroups] = [!!options.always, !!options.strictGroups];
    // The caller may change its array afterwards.
    const groups = options.groups?.length ? options.groups.slice() : undefined;
    const found = storage.getTargetValidationMetadatas(
      target,
      undefined,
      always,
      strictGroups,
      groups,
    );
    const planned = planClass(target.name, found, this.library);
    const ancestors = prototypeChain(target.prototype as object).map((each) => each.constructor);
    // A class may get its @ValidatorConstraint after a property has named it.
    const usersConstraints = found.flatMap(({ constraintCls }) => {
      const first = storage.constraintMetadatas.get(constraintCls)?.[0];
      return !constraintCls || (first && this.library.isWrapper(first)) ? [] : [constraintCls];
    });
    const plan: CachedPlan = {
      ...planned,
      run: compileProperties(planned),
      isModel: !!models.checker?.takes(target, found.length > 0),
      always,
      strictGroups,
      groups,
      classesRead: read(storage.validationMetadatas, [
        target,
        ...ancestors,
        ...found.map((each) => each.target),
      ]),
      constraintsRead: read(storage.constraintMetadatas, usersConstraints),
    };
    const known = remember(this.#byClass(), target, () => []);
    if (known.push(plan) > MAX_PLANS_OF_CLASS) known.shift();
    return plan;
  }
}
