import { type Data, isPlainObject, readKey } from '@mapwright/core/values';
import type { Budget } from '../limits/budget.ts';
import { writeMember } from '../paths/write-member.ts';
import { isSameValue } from '../values/same.ts';
import { FILENAME } from './draft.ts';
import { join } from './joins.ts';
import type { ChoicePlan, Factor, ObjectPlan, Plan, Property } from './plan.ts';

/** In place of a permutation that a filter drops. */
export const DROPPED = Symbol('dropped');

function optionAt({ starts }: ChoicePlan, number: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= number) low = middle;
    else high = middle;
  }
  return low;
}

/** Builds permutations by their number. Their unchanging parts are shared, so they are copied before use. */
export class Builder {
  private readonly constants = new Map<Plan, unknown>();

  constructor(public budget: Budget) {}

  build(plan: Plan, number: number): unknown {
    this.budget.spend(1, plan.place);
    if (plan.kind === 'value') return plan.value;
    if (plan.count > 1) return this.assemble(plan, number);
    if (!this.constants.has(plan)) this.constants.set(plan, this.assemble(plan, 0));
    return this.constants.get(plan);
  }

  private assemble(plan: Exclude<Plan, { kind: 'value' }>, number: number): unknown {
    if (plan.kind === 'reference') return plan.place.fail('a --mapKey cannot be joined');
    if (plan.kind === 'choice') {
      const at = optionAt(plan, number);
      return this.build(plan.options[at]!, number - plan.starts[at]!);
    }
    if (plan.kind === 'object') return this.object(plan, number);
    const values = plan.factors.map((factor) => this.factor(factor, number));
    if (values.includes(DROPPED)) return DROPPED;
    if (plan.kind === 'list') return values;
    return values.reduce((base, added, at) => join(base, added, plan.joins[at - 1]!, this.budget));
  }

  private factor({ plan, stride }: Factor, number: number): unknown {
    return this.build(plan, Math.floor(number / stride) % plan.count);
  }

  private object(plan: ObjectPlan, number: number): unknown {
    const deciding = this.record(plan.deciding, number, {});
    if (deciding === DROPPED || !this.passes(deciding, plan)) return DROPPED;
    const isWhole = plan.deciding.length === plan.properties.length;
    return isWhole ? deciding : this.record(plan.properties, number, deciding);
  }

  private record(
    properties: readonly Property[],
    number: number,
    built: Data,
  ): Data | typeof DROPPED {
    const record: Data = {};
    for (const property of properties) {
      const { key } = property;
      const value = Object.hasOwn(built, key) ? built[key] : this.factor(property, number);
      if (value === DROPPED) return DROPPED;
      writeMember(record, key, value);
    }
    return record;
  }

  private passes(object: Data, { excluded, allowed }: ObjectPlan): boolean {
    const fits = (pattern: Plan): boolean => this.matches(pattern, object, false);
    return !excluded.some(fits) && (allowed.length === 0 || allowed.some(fits));
  }

  /** Whether a permutation of the pattern is the value or, unless `whole`, a part of its keys. */
  private matches(pattern: Plan, value: unknown, whole: boolean): boolean {
    this.budget.spend(1, pattern.place);
    switch (pattern.kind) {
      case 'value':
        return isSameValue(pattern.value, value, this.budget, pattern.place);
      case 'choice':
        return pattern.options.some((option) => this.matches(option, value, whole));
      case 'reference':
        return pattern.targets.some((target) => this.matches(target, value, true));
      case 'list':
        return (
          Array.isArray(value) &&
          value.length === pattern.factors.length &&
          pattern.factors.every(({ plan }, at) => this.matches(plan, value[at], true))
        );
      case 'object':
        return (
          isPlainObject(value) &&
          pattern.properties.every(
            ({ key, plan }) => key === FILENAME || this.matches(plan, readKey(value, key), whole),
          ) &&
          (!whole || Object.keys(value).length === pattern.properties.length)
        );
      case 'join':
        for (let number = 0; number < pattern.count; number++)
          if (isSameValue(this.build(pattern, number), value, this.budget, pattern.place))
            return true;
        return false;
    }
  }
}
