import type { Field } from '../contracts/model.ts';
import { definitionOfRule, type RuleDefinition } from '../contracts/rule.ts';
import { followLazy } from '../types/resolve-type.ts';

const EXAMPLES = new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [BigInt, 0n],
  [Date, /* @__PURE__ */ new Date(0)],
]);

function refusesAll({ accepts, each }: RuleDefinition, given: unknown): boolean {
  const type = followLazy(given);
  if (Array.isArray(type) && !each) return accepts?.([]) === false;
  const example = EXAMPLES.get(Array.isArray(type) ? followLazy(type[0]) : type);
  if (example === undefined) return false;
  return (!!each && !Array.isArray(type)) || accepts?.(example) === false;
}

/** The rules that no value of the field's type can pass. The compiler does not see those in `rules`. */
export function misfitRules({ options, gather }: Field, type: unknown): RuleDefinition[] {
  if (options.transformer || gather) return [];
  const rules = (options.rules ?? []).map((rule) => definitionOfRule(rule)!);
  return rules.filter((rule) => refusesAll(rule, type));
}
