import { FLAG, LIMIT, type OptionKind, TEXTS } from '@mapwright/core/mistakes';
import { tagOf } from '@mapwright/core/values';

/** The `validator` package ignores a setting that it does not know, and misreads one of another kind. */
export type SettingKinds = Readonly<Record<string, OptionKind>>;

const HOSTS: OptionKind = [
  'an array of strings and regular expressions',
  (given: unknown) =>
    Array.isArray(given) &&
    given.every((host) => typeof host === 'string' || tagOf(host) === 'RegExp'),
];

function isCharacterClass(given: unknown): boolean {
  try {
    return typeof given === 'string' && !!new RegExp(`[${given}]`);
  } catch {
    return false;
  }
}

export const COUNT: OptionKind = [
  'a whole number',
  (given: number) => Number.isInteger(given) && given >= 0,
];

/** Settings of one kind, from names with white space between them. */
export function settingsOfKind(kind: OptionKind, names: string): SettingKinds {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, kind]));
}

export function domainSettings(flags: string): SettingKinds {
  return settingsOfKind(FLAG, `${flags} require_tld allow_underscores ignore_max_length`);
}

function withFlags(flags: string, others: SettingKinds): SettingKinds {
  const kinds = domainSettings(flags);
  return { ...kinds, host_whitelist: HOSTS, host_blacklist: HOSTS, ...others };
}

export function emailSettings(): SettingKinds {
  return withFlags(
    'allow_display_name require_display_name allow_utf8_local_part allow_ip_domain domain_specific_validation',
    { blacklisted_chars: ['the inside of a character class, such as a-f', isCharacterClass] },
  );
}

export function urlSettings(): SettingKinds {
  return withFlags(
    `require_protocol require_valid_protocol require_host require_port disallow_auth validate_length
    allow_protocol_relative_urls allow_fragments allow_query_components allow_trailing_dot
    allow_numeric_tld allow_wildcard`,
    { protocols: TEXTS, max_allowed_length: LIMIT },
  );
}

export function currencySettings(): SettingKinds {
  const isCounts = (given: unknown): boolean =>
    Array.isArray(given) && given.length > 0 && (given as never[]).every(COUNT[1]);
  return {
    ...settingsOfKind(
      FLAG,
      `require_symbol allow_space_after_symbol symbol_after_digits allow_negatives
      parens_for_negatives negative_sign_before_digits negative_sign_after_digits
      allow_negative_sign_placeholder allow_decimal require_decimal allow_space_after_digits`,
    ),
    // These go into a pattern with hardly any escaping.
    symbol: [
      'text without any of ()[]{}*+?|\\',
      (given: unknown) => typeof given === 'string' && !/[()[\]{}*+?|\\]/.test(given),
    ],
    ...settingsOfKind(
      ['one character', (given: unknown) => typeof given === 'string' && given.length === 1],
      'thousands_separator decimal_separator',
    ),
    digits_after_decimal: ['an array of whole numbers, with at least one', isCounts],
  };
}

export function ibanSettings(countries: readonly string[]): SettingKinds {
  const isKnown = (given: unknown): boolean =>
    Array.isArray(given) && given.every((country: string) => countries.includes(country));
  return settingsOfKind(
    ["an array of countries that have IBANs, such as 'DE'", isKnown],
    'whitelist blacklist',
  );
}
