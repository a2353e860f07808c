import { optionMistakes } from '@mapwright/core/mistakes';
import type { JsonSchema } from '@mapwright/core/values';
import {
  builtInRule,
  demandOptions,
  refuse,
  type RuleDecorator,
  type RuleOptions,
} from './create-rule.ts';
import type { SettingKinds } from './format-settings.ts';
import { STRINGS } from './strings.ts';

/** A rule's options, together with those of the `validator` package, such as `require_tld`. */
export type FormatOptions<Each extends boolean = boolean> = RuleOptions<Each> &
  Readonly<Record<string, unknown>>;

export type Check = (text: string, ...args: never[]) => boolean;

type Named = Readonly<Record<string, unknown>>;

export interface Format {
  readonly code: string;
  readonly noun: string;
  readonly check: Check;
  /** What `check` takes after the text. */
  readonly args?: readonly unknown[];
  readonly given?: Named;
  readonly params?: Named | undefined;
  readonly keywords?: JsonSchema | undefined;
}

/** The checks are CommonJS modules, whose default export some loaders leave wrapped. */
export function unwrapped(check: Check): (text: string, ...args: unknown[]) => boolean {
  return ((check as { default?: Check }).default ?? check) as ReturnType<typeof unwrapped>;
}

export function formatRule(
  { code, noun, check, args = [], given = {}, params, keywords }: Format,
  options?: RuleOptions,
): RuleDecorator {
  const isValid = unwrapped(check);
  const test = (text: string): boolean => {
    try {
      return isValid(text, ...args);
    } catch {
      // `isEmail` and `isByteLength` throw on half a surrogate pair.
      return false;
    }
  };
  const jsonSchema = { type: 'string', ...keywords };
  return builtInRule(
    STRINGS,
    { code, given, params, standardMessage: `must be ${noun}`, test, jsonSchema },
    options,
  );
}

/** Checks a rule's settings, and parts them from the options that may stand among them. */
export function readSettings(
  code: string,
  kinds: SettingKinds,
  mixed: FormatOptions = {},
  options?: RuleOptions,
): { settings: Named; given: Named; options: RuleOptions } {
  demandOptions(code, mixed);
  demandOptions(code, options);
  const { message, each, groups, ...settings } = mixed;
  refuse(code, optionMistakes(settings, kinds));
  // A copy, as the checks write their defaults into the settings.
  const given = Object.keys(settings).length > 0 ? { settings: { ...settings } } : {};
  return { settings, given, options: { message, each, groups, ...options } };
}
