import { optionMistakes } from '@mapwright/core/mistakes';
import type { JsonSchema } from '@mapwright/core/values';
import isCreditCard from 'validator/lib/isCreditCard.js';
import isEmail from 'validator/lib/isEmail.js';
import isIBAN from 'validator/lib/isIBAN.js';
import isIP from 'validator/lib/isIP.js';
import isURL from 'validator/lib/isURL.js';
import isUUID from 'validator/lib/isUUID.js';
import {
  argumentAndOptions,
  builtInRule,
  demand,
  demandOptions,
  refuse,
  type RuleDecorator,
  type RuleOptions,
} from './create-rule.ts';
import { emailSettings, type SettingKinds, urlSettings } from './format-settings.ts';
import { STRINGS } from './strings.ts';

/** A rule's options, together with those of the `validator` package, such as `require_tld`. */
export type FormatOptions<Each extends boolean = boolean> = RuleOptions<Each> &
  Readonly<Record<string, unknown>>;

type Check = (text: string, settings: never) => boolean;

interface Format {
  readonly code: string;
  readonly noun: string;
  readonly check: Check;
  readonly settings?: unknown;
  readonly given?: Readonly<Record<string, unknown>>;
  readonly keywords?: JsonSchema;
}

function formatRule(
  { code, noun, check, settings, given = {}, keywords }: Format,
  options?: RuleOptions,
): RuleDecorator {
  // These are CommonJS modules, whose default export some loaders leave wrapped.
  const isValid = (check as { default?: Check }).default ?? check;
  const test = (text: string): boolean => {
    try {
      return isValid(text, settings as never);
    } catch {
      // `isEmail` throws on half a surrogate pair.
      return false;
    }
  };
  const jsonSchema = { type: 'string', ...keywords };
  return builtInRule(
    STRINGS,
    { code, given, standardMessage: `must be ${noun}`, test, jsonSchema },
    options,
  );
}

function withSettings(
  format: Format,
  kinds: SettingKinds,
  given: FormatOptions = {},
  options?: RuleOptions,
): RuleDecorator {
  demandOptions(format.code, given);
  demandOptions(format.code, options);
  const { message, each, groups, ...settings } = given;
  refuse(format.code, optionMistakes(settings, kinds));
  const named = Object.keys(settings).length > 0 ? { settings: { ...settings } } : {};
  return formatRule({ ...format, settings, given: named }, { message, each, groups, ...options });
}

/** An e-mail address. Code: `is_email`. */
export function IsEmail<Each extends boolean = false>(
  settings?: FormatOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  const format = {
    code: 'is_email',
    noun: 'an e-mail address',
    check: isEmail,
    keywords: { format: 'email' },
  };
  return withSettings(format, emailSettings(), settings, options);
}

/** An http, https or ftp address. The scheme may be missing, unless `require_protocol` is set. Code: `is_url`. */
export function IsUrl<Each extends boolean = false>(
  settings?: FormatOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  return withSettings(
    { code: 'is_url', noun: 'a URL', check: isURL, keywords: { format: 'uri' } },
    urlSettings(),
    settings,
    options,
  );
}

type UuidVersion = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** A UUID, of one version or any. Code: `is_uuid`. */
export function IsUUID(
  versionOrOptions?: UuidVersion | `${UuidVersion}` | 'all' | RuleOptions,
  options?: RuleOptions,
): RuleDecorator {
  const [version = 'all', ruleOptions] = argumentAndOptions<string | number>(
    versionOrOptions,
    options,
  );
  demand('is_uuid', /^([1-8]|all)$/.test(String(version)), "its version must be 1 to 8, or 'all'");
  const isAny = version === 'all';
  const keywords = { format: 'uuid', ...(isAny ? {} : { pattern: `^.{14}${version}` }) };
  const noun = isAny ? 'a UUID' : `a version ${version} UUID`;
  const given = isAny ? {} : { version: Number(version) };
  const format = { code: 'is_uuid', noun, check: isUUID, settings: version, given, keywords };
  return formatRule(format, ruleOptions);
}

/** An IP address, of one version or either. Code: `is_ip`. */
export function IsIP<Each extends boolean = false>(
  versionOrOptions?: 4 | 6 | '4' | '6' | RuleOptions<Each>,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  const [version = '', ruleOptions] = argumentAndOptions<string | number>(
    versionOrOptions,
    options,
  );
  demand('is_ip', /^[46]?$/.test(String(version)), 'its version must be 4 or 6');
  const keywords = version
    ? { format: `ipv${version}` }
    : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] };
  const noun = `an IP${version && `v${version}`} address`;
  const given = version ? { version: Number(version) } : {};
  const format = { code: 'is_ip', noun, check: isIP, settings: version, given, keywords };
  return formatRule(format, ruleOptions);
}

/** An IBAN with a correct checksum. Code: `is_iban`. */
export function IsIBAN<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  return formatRule({ code: 'is_iban', noun: 'an IBAN', check: isIBAN }, options);
}

/** A card number with a correct checksum. Code: `is_credit_card`. */
export function IsCreditCard<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each> {
  return formatRule(
    { code: 'is_credit_card', noun: 'a card number', check: isCreditCard },
    options,
  );
}
