import * as fc from 'fast-check';
import { defineMapping, type Rule, tryMap, type TypeLike } from 'mapwright';
import * as rules from 'mapwright/validators';
import { SEED } from '../properties/random-models.ts';
import { CASES } from './cases.ts';

const ODD = ['', ' ', '\n', '\0', '\ud83d', 'constructor', '__proto__', 'a'.repeat(300)];
const INSERTS = ['', ...'0179afxzAFXZ -+_.,:/#%=\né'.split(''), '🚢', '\udc00'];

/** The values, odd text, values of other kinds, and each text with small seeded changes. */
export function corpusOf(values: readonly unknown[]): unknown[] {
  const texts = values.filter((value) => typeof value === 'string');
  if (texts.length === 0) return [...values, ...ODD, true];
  const changed = fc
    .tuple(fc.constantFrom(...texts), fc.nat(70), fc.nat(2), fc.constantFrom(...INSERTS))
    .map(([text, place, cut, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + cut);
    });
  return [...values, ...ODD, 7, true, ['a'], ...fc.sample(changed, { seed: SEED, numRuns: 200 })];
}

export function ruleOf(name: string, ...args: unknown[]): Rule {
  return (rules as unknown as Record<string, (...args: unknown[]) => Rule>)[name]!(...args);
}

export function modelWith(rule: Rule, type?: TypeLike) {
  return defineMapping({ fields: { a: { ...(type && { type }), rules: [rule] } } });
}

export function issuesFor(model: TypeLike, a: unknown, options = {}) {
  const result = tryMap({ a }, model, options);
  return result.ok ? [] : result.issues;
}

/** A good and a bad value for each rule whose code is not among `known`. */
export function casesBeside(known: readonly string[]) {
  const byCode = new Map<string, [rules.RuleDecorator, unknown, unknown]>();
  for (const [name, args, values] of CASES) {
    const rule = ruleOf(name, ...args) as rules.RuleDecorator;
    const passes = (value: unknown) => issuesFor(modelWith(rule), value).length === 0;
    if (!known.includes(rule.code))
      byCode.set(rule.code, [rule, values.find(passes), values.find((value) => !passes(value))]);
  }
  return [...byCode.values()];
}
