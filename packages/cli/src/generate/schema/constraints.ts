import { defineMapping, type Rule, tryMap } from '@mapwright/core';
import * as validators from '@mapwright/validators';
import type { JsonType } from './conjunction.ts';
import type { RuleCall } from './declarations.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';
import { URI } from './support-code.ts';

type Call = readonly [name: string, ...args: unknown[]];

/** The keywords that are about values of one type. */
export const KEYWORDS_OF = {
  object:
    `properties required additionalProperties unevaluatedProperties patternProperties propertyNames
    minProperties maxProperties dependencies dependentRequired dependentSchemas`.split(/\s+/),
  array: 'items prefixItems minItems maxItems uniqueItems contains unevaluatedItems'.split(' '),
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

const FORMAT_RULES = new Map<unknown, Call>([
  ['email', ['IsEmail']],
  ['uuid', ['IsUUID', 'loose']],
  ['ipv4', ['IsIP', 4]],
  ['ipv6', ['IsIP', 6]],
  ['hostname', ['IsFQDN', { require_tld: false, allow_numeric_tld: true }]],
  ['uri', ['IsUri']],
  ['url', ['IsUri']],
]);

/** These have a type of their own, or say nothing about the text. */
const NEEDS_NO_RULE = /^(date|date-time|byte|password)$/;

function numberAt(document: SchemaDocument, part: Schema, keyword: string): number | undefined {
  const given = part[keyword];
  if (given === undefined || typeof given === 'boolean') return undefined;
  // An integer past 2^53 has been read as text.
  const value = typeof given === 'string' && /^-?\d+$/.test(given) ? Number(given) : given;
  const isFit = /^(min|max)[A-Z]/.test(keyword)
    ? Number.isInteger(value) && Number(value) >= 0
    : Number.isFinite(value) && (keyword !== 'multipleOf' || Number(value) > 0);
  if (isFit) return value as number;
  document.warn(part, `${keyword} has no valid value, and is left out`);
  return undefined;
}

function exclusiveBound(name: 'Min' | 'Max', limit: number, isInteger: boolean): Call[] {
  if (limit === 0) return [[name === 'Min' ? 'IsPositive' : 'IsNegative']];
  if (isInteger) return [[name, name === 'Min' ? Math.floor(limit) + 1 : Math.ceil(limit) - 1]];
  return [
    [name, limit],
    ['NotEquals', limit],
  ];
}

function patternCalls(document: SchemaDocument, part: Schema): Call[] {
  const source = String(part.pattern);
  // The flag is left out where it changes nothing, and where the pattern is not valid with it.
  for (const flags of /[^ -~]|\\[pPuSWD]|\[\^|(?<!\\)\./.test(source) ? ['u', ''] : ['']) {
    try {
      return [['Matches', new RegExp(source, flags)]];
    } catch {
      continue;
    }
  }
  document.warn(part, 'the pattern is not one of JavaScript, and is not checked');
  return [];
}

function formatCalls(document: SchemaDocument, part: Schema): Call[] {
  const call = FORMAT_RULES.get(part.format);
  if (!call && !NEEDS_NO_RULE.test(String(part.format)))
    document.warn(part, `the format ${JSON.stringify(part.format)} is not checked`);
  return call ? [call] : [];
}

function callsFor(document: SchemaDocument, part: Schema, keyword: string, type: JsonType): Call[] {
  if (keyword === 'pattern') return patternCalls(document, part);
  if (keyword === 'format') return formatCalls(document, part);
  if (keyword === 'uniqueItems') return part.uniqueItems === true ? [['ArrayUnique']] : [];
  const limit = numberAt(document, part, keyword);
  if (limit === undefined) return [];
  if (keyword.endsWith('imum')) {
    const name = /^min|Min/.test(keyword) ? 'Min' : 'Max';
    // The bounds of an int64 lie beyond those of `IsInt`.
    if (type === 'integer' && (name === 'Min' ? -limit : limit) >= 2 ** 53) return [];
    const isExclusive = keyword.startsWith('ex') || part[`exclusive${name}imum`] === true;
    return isExclusive ? exclusiveBound(name, limit, type === 'integer') : [[name, limit]];
  }
  if (limit === 0 && keyword.startsWith('min')) return [];
  return [[COUNTING_RULES[keyword]!, limit]];
}

const COUNTING_RULES: Record<string, string> = {
  minLength: 'MinLength',
  maxLength: 'MaxLength',
  minItems: 'ArrayMinSize',
  maxItems: 'ArrayMaxSize',
  multipleOf: 'IsDivisibleBy',
};

const CHECKED: Partial<Record<JsonType, readonly string[]>> = {
  string: ['format', ...KEYWORDS_OF.string],
  number: KEYWORDS_OF.number,
  integer: KEYWORDS_OF.number,
  array: ['minItems', 'maxItems', 'uniqueItems'],
};

/** The rules that the parts ask of a value of one type. */
export function rulesFor(
  document: SchemaDocument,
  parts: readonly Schema[],
  type: JsonType,
  checksFormats: boolean,
): RuleCall[] {
  const keywords = (CHECKED[type] ?? []).filter((keyword) => checksFormats || keyword !== 'format');
  const rules = parts.flatMap((from) =>
    keywords
      .filter((keyword) => from[keyword] !== undefined)
      .flatMap((keyword) =>
        callsFor(document, from, keyword, type).map(([name, ...args]): RuleCall => ({
          name,
          args,
          keyword,
          from,
        })),
      ),
  );
  const from = parts.find((part) => [part.type].flat().includes('integer'));
  if (type !== 'integer' || !from) return rules;
  return [{ name: 'IsInt', args: [], keyword: 'integer', from }, ...rules];
}

/** Warns of the keywords that no type or rule stands for. */
export function warnOfUnchecked(
  document: SchemaDocument,
  parts: readonly Schema[],
  keywords: readonly string[],
): void {
  for (const part of parts)
    for (const keyword of keywords)
      if (keyword in part) document.warn(part, `${keyword} is not checked`);
}

/** Tells whether a value would pass the rules, by running them. */
export function testOf(calls: readonly RuleCall[]): (value: unknown) => boolean {
  if (calls.length === 0) return () => true;
  const makers = validators as unknown as Record<string, (...args: unknown[]) => Rule>;
  const rules = calls.map(({ name, args }) =>
    name === 'IsUri' ? validators.Matches(URI) : makers[name]!(...args),
  );
  const checked = defineMapping({ fields: { value: { rules } } });
  return (value) => tryMap({ value }, checked).ok;
}
