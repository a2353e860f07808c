import { isValidDate } from '@mapwright/core/values';
import { builtInRule, demand, type RuleDecorator, type RuleOptions } from './create-rule.ts';

/** A fixed date, or a function that is asked on each check, such as `() => new Date()`. */
export type DateLimit = Date | (() => Date);

function dateRule(
  bound: 'min' | 'max',
  limit: DateLimit,
  options: RuleOptions | undefined,
): RuleDecorator {
  const code = `${bound}_date`;
  const isFixed = isValidDate(limit);
  demand(
    code,
    isFixed || typeof limit === 'function',
    'its limit must be a Date, or a function that gives one',
  );
  const fixedTime = isFixed ? limit.getTime() : NaN;
  const time = isFixed ? (): number => fixedTime : (): number => limit().getTime();
  return builtInRule(
    { accepts: isValidDate, expected: 'date' },
    {
      code,
      standardMessage: isFixed
        ? `must not be ${bound === 'min' ? 'before' : 'after'} {${bound}}`
        : `is too ${bound === 'min' ? 'early' : 'late'}`,
      params: isFixed ? { [bound]: limit.toISOString() } : undefined,
      given: { [bound]: limit },
      isPure: isFixed,
      test: (date: Date) => (bound === 'min' ? date.getTime() >= time() : date.getTime() <= time()),
    },
    options,
  );
}

/** A date that is not before `min`. Code: `min_date`. */
export function MinDate<Each extends boolean = false>(
  min: DateLimit,
  options?: RuleOptions<Each>,
): RuleDecorator<Date, Each> {
  return dateRule('min', min, options);
}

/** A date that is not after `max`. Code: `max_date`. */
export function MaxDate<Each extends boolean = false>(
  max: DateLimit,
  options?: RuleOptions<Each>,
): RuleDecorator<Date, Each> {
  return dateRule('max', max, options);
}
