import type { InlineTest } from '@mapwright/core/declaring';
import { tagOf } from '@mapwright/core/values';
import {
  argumentAndOptions,
  builtInRule,
  demand,
  demandCount,
  type RuleDecorator,
  type RuleOptions,
  type Subject,
} from './create-rule.ts';

export const STRINGS: Subject = {
  accepts: (value) => typeof value === 'string',
  expected: 'string',
};

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Lengths are in code points, as in JSON Schema. One takes one or two units, so counting is rare. */
function isAtLeast(text: string, min: number): boolean {
  return text.length >= min * 2 || (text.length >= min && countCodePoints(text) >= min);
}

function isAtMost(text: string, max: number): boolean {
  return text.length <= max || (text.length <= max * 2 && countCodePoints(text) <= max);
}

/** The lengths in units that need no counting. */
function inlineLength(min = 0, max?: number): InlineTest {
  const atLeast = ['>=', Math.max(min * 2 - 1, 0)] as const;
  if (max === undefined) return { of: 'string', bounds: [atLeast] };
  return { of: 'string', bounds: [...(min > 0 ? [atLeast] : []), ['<=', max]] };
}

function lengthRule(
  code: string,
  params: { readonly min?: number; readonly max?: number },
  options: RuleOptions | undefined,
): RuleDecorator {
  const { min, max } = params;
  const last = max ?? min;
  const range = min === max ? '' : min === undefined ? 'at most ' : `${min} to `;
  const standardMessage = `must have ${max === undefined ? 'at least ' : range}${last} character${last === 1 ? '' : 's'}`;
  const [least, most] = [min ?? 0, max ?? Infinity];
  const test = (text: string): boolean => isAtLeast(text, least) && isAtMost(text, most);
  const jsonSchema = {
    type: 'string',
    ...(min !== undefined && { minLength: min }),
    ...(max !== undefined && { maxLength: max }),
  };
  const inline = inlineLength(min, max);
  return builtInRule(STRINGS, { code, standardMessage, params, test, inline, jsonSchema }, options);
}

/** Text of at least `min` characters. Code: `min_length`. */
export function MinLength<Each extends boolean = false>(
  min: number,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  demandCount('min_length', min);
  return lengthRule('min_length', { min }, options);
}

/** Text of at most `max` characters. Code: `max_length`. */
export function MaxLength<Each extends boolean = false>(
  max: number,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  demandCount('max_length', max);
  return lengthRule('max_length', { max }, options);
}

/** Text of `min` to `max` characters. Without `max` it may be of any greater length. Code: `length`. */
export function Length<Each extends boolean = false>(
  min: number,
  maxOrOptions?: number | RuleOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  const [max, ruleOptions] = argumentAndOptions<number>(maxOrOptions, options);
  demandCount('length', min);
  demandCount('length', (max ?? min) - min);
  return lengthRule('length', max === undefined ? { min } : { min, max }, ruleOptions);
}

/** JSON Schema patterns have no flags, and are read as Unicode patterns. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** Text in which `pattern` finds a match. Code: `matches`. */
export function Matches<Each extends boolean = false>(
  pattern: RegExp | string,
  flagsOrOptions?: string | RuleOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  const [flags, ruleOptions] = argumentAndOptions<string>(flagsOrOptions, options);
  demand(
    'matches',
    typeof pattern === 'string' || tagOf(pattern) === 'RegExp',
    'it needs a pattern',
  );
  const given = new RegExp(pattern, flags);
  // With g or y, a pattern remembers where it stopped and would fail every second value.
  const regExp = new RegExp(
    given.sticky ? `^(?:${given.source})` : given.source,
    given.flags.replace(/[gy]/g, ''),
  );
  return builtInRule(
    STRINGS,
    {
      code: 'matches',
      standardMessage: 'must match {pattern}',
      given: { pattern: regExp.source, flags: regExp.flags || undefined },
      params: { pattern: String(regExp) },
      test: (text: string) => regExp.test(text),
      jsonSchema: { type: 'string', ...(isPortable(regExp) ? { pattern: regExp.source } : {}) },
    },
    ruleOptions,
  );
}
