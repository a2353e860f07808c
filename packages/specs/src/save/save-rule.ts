import type { Rule } from '@mapwright/core';
import { definitionOfRule } from '@mapwright/core/describing';
import { isDate } from '@mapwright/core/values';
import { origins } from '../origins.ts';
import { RULE_FORMS } from '../rule-forms.ts';
import type { Saver } from './saver.ts';

function saveArgument(name: string, value: unknown, saver: Saver): unknown {
  const isLimit = ['min', 'max', 'divisor'].includes(name);
  if (typeof value === 'function' && (isLimit || name === 'by')) return saver.computation(value);
  if (isLimit && typeof value === 'bigint') return String(value);
  return isLimit && isDate(value) ? value.toISOString() : saver.json(value);
}

export function saveRule(rule: Rule, saver: Saver): unknown {
  const known = saver.registeredName('rules', rule) ?? origins.get(rule)?.(saver);
  if (known !== undefined) return known;
  const { code, given, message, each, groups } = definitionOfRule(rule)!;
  const use = given && [...RULE_FORMS].find(([, form]) => form.code === code)?.[0];
  if (!use) return saver.place.mistake(`the rule ${code} has no name in the registry's rules`);
  const args = Object.entries({ ...given, message, each, groups })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, saveArgument(name, value, saver.at(name))]);
  saver.unlessHidden('rules', use);
  return args.length > 0 ? { use, ...(Object.fromEntries(args) as object) } : use;
}
