import { optionMistakes } from '@mapwright/core/mistakes';
import { isObject, type JsonSchema } from '@mapwright/core/values';
import { demand, refuse, type RuleDecorator, type RuleOptions } from './create-rule.ts';
import { mistakeOf, type Parameter } from './format-parameters.ts';
import { type Check, type FormatOptions, formatRule, readSettings } from './format-rule.ts';
import type { SettingKinds } from './format-settings.ts';

/** A rule on text that takes only the options of every rule. */
export type PlainFormat = <Each extends boolean = false>(
  options?: RuleOptions<Each>,
) => RuleDecorator<string, Each>;

/** A rule on text that takes settings of the `validator` package. */
export type FormatWithSettings = <Each extends boolean = false>(
  settings?: FormatOptions<Each>,
  options?: RuleOptions<Each>,
) => RuleDecorator<string, Each>;

/** A rule on text whose argument, such as a locale, may be left out. */
export type FormatWithOptional<Argument> = <Each extends boolean = false>(
  argumentOrOptions?: Argument | RuleOptions<Each>,
  options?: RuleOptions<Each>,
) => RuleDecorator<string, Each>;

/** A rule on text that needs an argument. */
export type FormatWith<Argument> = <Each extends boolean = false>(
  argument: Argument,
  options?: RuleOptions<Each>,
) => RuleDecorator<string, Each>;

/** A rule on text that takes locales and then settings. */
export type FormatWithLocales = <Each extends boolean = false>(
  locale?: string | readonly string[] | RuleOptions<Each>,
  settings?: FormatOptions<Each>,
  options?: RuleOptions<Each>,
) => RuleDecorator<string, Each>;

/** The rule and its check both take the parameter first, then the settings. */
interface Details {
  readonly parameter?: Parameter;
  readonly settings?: SettingKinds;
  /** They must not refuse any text that the check accepts. */
  readonly keywords?: JsonSchema;
}

function takeArgument(code: string, parameter: Parameter, rest: unknown[]): unknown {
  const isLeftOut = isObject(rest[0]) && !Array.isArray(rest[0]);
  const argument = isLeftOut ? undefined : (rest.shift() ?? undefined);
  const { name, kind, isRequired } = parameter;
  demand(code, argument !== undefined || !isRequired, `it needs its ${name}`);
  refuse(code, optionMistakes({ [name]: argument }, { [name]: kind }));
  return Array.isArray(argument) ? [...(argument as unknown[])] : argument;
}

/**
 * One row of the table of formats. Its details are behind a function, so that a bundler sees no
 * code that runs on loading. Specs find the row on the rule, and make its form from it.
 */
export function format(
  code: string,
  noun: string,
  check: Check,
  details: () => Details = () => ({}),
): (...args: unknown[]) => RuleDecorator {
  const create = (...rest: unknown[]): RuleDecorator => {
    const { parameter, settings: kinds, keywords } = details();
    const argument = parameter && takeArgument(code, parameter, rest);
    const params = parameter && argument !== undefined ? { [parameter.name]: argument } : undefined;
    const [next, last] = rest as [FormatOptions?, RuleOptions?];
    const read = kinds && readSettings(code, kinds, next ?? undefined, last);
    const args = [
      ...(parameter ? [argument ?? parameter.fallback] : []),
      ...(read ? [read.settings] : []),
    ];
    // Some checks build a pattern from their settings, and would throw at every value.
    const mistake = read && mistakeOf(check, ...args);
    demand(code, !mistake, `its settings cannot be used: ${mistake}`);
    const given = { ...params, ...read?.given };
    return formatRule(
      { code, noun, check, args, given, params, keywords },
      read?.options ?? next ?? last,
    );
  };
  return Object.assign(create, { [Symbol.for('mapwright.format')]: { code, details } });
}
