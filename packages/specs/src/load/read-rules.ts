import { DefinitionError, type Rule } from '@mapwright/core';
import { RULE } from '@mapwright/core/declaring';
import { definitionOfRule } from '@mapwright/core/describing';
import { type Data, isPlainObject } from '@mapwright/core/values';
import { defineRule } from '@mapwright/validators';
import { LIMITS } from '../limits.ts';
import { writtenAs } from '../origins.ts';
import { RULE_FORMS, type RuleForm } from '../rule-forms.ts';
import { hasWrittenDefault } from '../type-names.ts';
import type { Loading } from './loading.ts';
import { isExpressionStep, namedUse } from './named-use.ts';
import type { Place } from './place.ts';
import { expression } from './read-expression.ts';
import {
  about,
  counting,
  either,
  flag,
  listOf,
  named,
  objectOf,
  refined,
  type Shape,
  text,
  texts,
} from './shapes.ts';

const OPTIONS = { message: text, each: flag, groups: texts };

function builtInRule({ args, required, create, bound }: RuleForm): Shape<Rule> {
  return refined(
    objectOf({ ...args, ...OPTIONS }, required),
    ({ message, each, groups, ...given }, place, loading) => {
      try {
        const rule = create(given, { message, each, groups });
        return bound ? bound(rule, place, loading) : rule;
      } catch (error) {
        return place.mistake(
          error instanceof DefinitionError ? error.mistakes.join('; ') : (error as Error).message,
        );
      }
    },
  );
}

function customRule(rule: Rule, use: string): Shape<Rule> {
  return refined(objectOf(OPTIONS), (options: Data) => {
    if (Object.keys(options).length === 0) return rule;
    const { code, jsonSchema } = rule;
    const adjusted = { code, jsonSchema, [RULE]: { ...definitionOfRule(rule), ...options } };
    return writtenAs(adjusted as unknown as Rule, () => ({ use, ...options }));
  });
}

const expressionRule: Shape<Rule> = refined(
  objectOf(
    {
      expr: expression,
      code: text,
      field: about('For a rule of a model: the field that its issue belongs to.', text),
      needs: about('For a rule of a model: it runs once these fields are valid.', texts),
      ...OPTIONS,
    },
    ['expr'],
  ),
  ({ expr, ...options }) => {
    const rule = defineRule({
      message: 'must satisfy {expr}',
      ...options,
      code: options.code || 'expression',
      params: { expr: expr.source },
      test: expr.callback,
    });
    return writtenAs(rule, () => ({ expr: expr.source, ...options }));
  },
);

const COMPARING = new Set<unknown>([
  'IsIn',
  'IsNotIn',
  'Equals',
  'NotEquals',
  'ArrayContains',
  'ArrayNotContains',
]);

/** No value of JSON equals a date or a bigint, so `IsNotIn` would let everything pass. */
export function checkComparedValues(field: Data, place: Place, { names }: Loading): void {
  const [type] = [field.type].flat();
  if (typeof type !== 'string' || !hasWrittenDefault(type) || !Array.isArray(field.rules)) return;
  for (const [at, rule] of field.rules.entries())
    if (isPlainObject(rule) && COMPARING.has(rule.use) && !names.rules.has(rule.use as string))
      place
        .at('rules', at)
        .mistake(`compares with JSON, which no ${type} equals; write the rule as an expr`);
}

export const rules: Shape<Rule[]> = listOf(
  counting(
    'steps',
    named('rule', () => {
      const builtIn = new Map(Array.from(RULE_FORMS, ([name, form]) => [name, builtInRule(form)]));
      return either(
        '',
        [isExpressionStep, expressionRule],
        [() => true, namedUse('rule', builtIn, ({ names }) => names.rules, customRule)],
      );
    }),
  ),
  { maxItems: LIMITS.listedSteps },
);
