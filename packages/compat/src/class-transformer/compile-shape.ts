import { canGenerateCode, type Code, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import type { Data } from '@mapwright/core/values';
import type { Class, KeyRule } from './key-rules.ts';
import { settability } from './results.ts';
import type { Walk } from './walk.ts';

/** Maps an ordinary object with known keys. */
export type ShapeFunction = (input: Data, walk: Walk) => Data;

function isCopied({ copies }: KeyRule): Code {
  if (copies !== 'primitive') return code`typeof value === ${copies!}`;
  return code`typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' || value === null`;
}

/**
 * Most keys hold a string or a number that needs nothing but copying, which code with the names in it
 * does several times faster. Every other value goes back to the walk.
 */
export function compileShape(
  rules: readonly KeyRule[],
  type: Class | undefined,
  buildsInstances: boolean,
): ShapeFunction | undefined {
  if (!canGenerateCode()) return undefined;
  const scope = new Scope();
  const owner = type ? scope.refer(type, 'Class', type.name) : code`undefined`;
  const keys = rules.map((rule) => {
    const read = code`value = input${member(rule.key)};`;
    const other = code`walk.key(${scope.refer(rule, 'ruleOf', rule.key)}, value, input, result, ${owner});`;
    const place = code`result${member(rule.resultKey)}`;
    if (!rule.copies || (buildsInstances && settability(rule.resultKey, type ?? Object) !== 'yes'))
      return code`${read}\n${other}`;
    const isFree = buildsInstances ? code` && typeof ${place} !== 'function'` : code``;
    return code`${read}\nif ((${isCopied(rule)})${isFree}) ${place} = value;\nelse ${other}`;
  });
  const body = code`return (function ${scope.name('transform', type?.name)}(input, walk) {
    const result = ${buildsInstances && type ? code`new ${owner}()` : code`{}`};
    let value;
    ${keys}
    return result;
  });`;
  return evaluate(body, scope) as ShapeFunction;
}
