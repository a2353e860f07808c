import type { Rule } from '@mapwright/core';
import { RULE } from '@mapwright/core/declaring';
import { definitionOfRule } from '@mapwright/core/describing';
import { counted } from '@mapwright/core/mistakes';
import { LIMITS } from '../limits.ts';
import { linearTest } from '../patterns/linear-test.ts';
import { readPattern, sizeOf } from '../patterns/read-pattern.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';

function unsafe(rule: Rule, why: string, place: Place, loading: Loading): Rule | undefined {
  return loading.options.unsafePatterns === 'refuse'
    ? place.mistake(`${why}, so its time cannot be bounded`)
    : rule;
}

/** `Matches` on the engine that cannot run for ever, if that can express its pattern. */
export function withLinearPattern(rule: Rule, place: Place, loading: Loading): Rule | undefined {
  const definition = definitionOfRule(rule)!;
  const { pattern, flags = '' } = definition.given as { pattern: string; flags?: string };
  const at = place.at('pattern');
  const piece = readPattern(pattern, flags);
  if (typeof piece === 'string') return unsafe(rule, piece, at, loading);
  const size = sizeOf(piece);
  const written = 'parts with the counts written out';
  if (size > LIMITS.patternSize)
    return unsafe(rule, `has more than ${counted(LIMITS.patternSize)} ${written}`, at, loading);
  if ((loading.patternsSize += size) > LIMITS.allPatternsSize) {
    const why = `takes the spec's patterns past ${counted(LIMITS.allPatternsSize)} ${written}`;
    return unsafe(rule, why, at, loading);
  }
  return Object.assign(rule, { [RULE]: { ...definition, test: linearTest(piece, flags) } });
}

/** The `validator` package puts `blacklisted_chars` between brackets, which a `]` would leave. */
export function withinItsClass(rule: Rule, place: Place, loading: Loading): Rule | undefined {
  const { settings } = definitionOfRule(rule)!.given as { settings?: Record<string, unknown> };
  const characters = settings?.blacklisted_chars;
  return typeof characters === 'string' && characters.replace(/\\./gs, '').includes(']')
    ? unsafe(
        rule,
        'has a ] without a backslash',
        place.at('settings', 'blacklisted_chars'),
        loading,
      )
    : rule;
}
