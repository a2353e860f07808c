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

function withFlags(flags: string, others: SettingKinds): SettingKinds {
  const names = `${flags} require_tld allow_underscores ignore_max_length`.split(/\s+/);
  const kinds = Object.fromEntries(names.map((name) => [name, FLAG]));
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
