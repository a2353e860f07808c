import type { JsonSchema } from '../contracts/json-schema.ts';
import type { RuleDefinition } from '../contracts/rule.ts';
import { describeType } from '../describe/describe-type.ts';
import { both, orNull } from './combine-schemas.ts';

/** These hold for a list whatever its items become. */
const LIST_KEYWORDS = new Set(['type', 'minItems', 'maxItems', 'uniqueItems']);

/** Rules see the property's value and a schema sees the written one, so the two must be the same. */
export function isWrittenAsItIs(type: unknown): boolean {
  if (type === undefined) return true;
  const resolved = describeType(type);
  if (resolved.kind === 'list' || resolved.kind === 'tuple')
    return resolved.parts.every(isWrittenAsItIs);
  return resolved.kind === 'scalar' && !!resolved.isWrittenAsItIs;
}

/** An earlier rule may have put the item's type into an `allOf`. */
function allowsNull({ type, anyOf, allOf }: JsonSchema): boolean {
  return !!anyOf || Array.isArray(type) || !!(allOf as JsonSchema[] | undefined)?.some(allowsNull);
}

/** Adds what a rule says to the schema of a value of `type`, where JSON Schema can say it. */
export function withRule(schema: JsonSchema, rule: RuleDefinition, type: unknown): JsonSchema {
  const keywords = rule.jsonSchema;
  if (!keywords) return schema;
  const resolved = type === undefined ? undefined : describeType(type);
  const isList = resolved?.kind === 'list' || resolved?.kind === 'collection';
  if (!rule.each) {
    const countsItems =
      resolved?.kind === 'list' && Object.keys(keywords).every((key) => LIST_KEYWORDS.has(key));
    return countsItems || isWrittenAsItIs(type) ? both(schema, keywords) : schema;
  }
  if (!resolved || resolved.kind === 'tuple') {
    const items = rule.checksEmpty ? keywords : orNull(keywords);
    const kinds = [
      { type: 'array', items },
      { type: 'object', additionalProperties: items },
    ];
    return isWrittenAsItIs(type) ? both(schema, { anyOf: kinds }) : schema;
  }
  const itemsKey = isList ? 'items' : 'additionalProperties';
  const items = schema[itemsKey] as JsonSchema | undefined;
  if (!items || resolved.kind === 'model' || !isWrittenAsItIs(resolved.parts.at(-1))) return schema;
  return {
    ...schema,
    [itemsKey]: both(items, allowsNull(items) && !rule.checksEmpty ? orNull(keywords) : keywords),
  };
}
