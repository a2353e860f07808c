import isCreditCard from 'validator/lib/isCreditCard.js';
import isEmail from 'validator/lib/isEmail.js';
import isIBAN, { locales as ibanCountries } from 'validator/lib/isIBAN.js';
import isIP from 'validator/lib/isIP.js';
import isURL from 'validator/lib/isURL.js';
import isUUID from 'validator/lib/isUUID.js';
import { argumentAndOptions, demand, type RuleDecorator, type RuleOptions } from './create-rule.ts';
import {
  type Format,
  type FormatOptions,
  formatRule,
  readSettings,
  unwrapped,
} from './format-rule.ts';
import { emailSettings, ibanSettings, type SettingKinds, urlSettings } from './format-settings.ts';

function withSettings(
  format: Format,
  kinds: SettingKinds,
  mixed?: FormatOptions,
  options?: RuleOptions,
): RuleDecorator {
  const read = readSettings(format.code, kinds, mixed, options);
  return formatRule({ ...format, args: [read.settings], given: read.given }, read.options);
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

type UuidKind = UuidVersion | `${UuidVersion}` | 'all' | 'nil' | 'max' | 'loose';

function uuidOfKinds(kinds: readonly unknown[], options: RuleOptions | undefined): RuleDecorator {
  const versions = kinds.map(String);
  demand(
    'is_uuid',
    versions.length > 0 && versions.every((each) => /^([1-8]|all|nil|max|loose)$/.test(each)),
    "its versions must be 1 to 8, 'all', 'nil', 'max' or 'loose'",
  );
  const isOfKind = unwrapped(isUUID);
  const check = (text: string): boolean => versions.some((each) => isOfKind(text, each));
  const noun = `a UUID (${versions.join(' or ')})`;
  return formatRule(
    { code: 'is_uuid', noun, check, given: { versions }, keywords: { format: 'uuid' } },
    options,
  );
}

/** A UUID of one of several versions, the nil or the max UUID, or with `'loose'` any 32 digits so grouped. Code: `is_uuid`. */
export function IsUUID(
  versions: UuidKind | readonly UuidKind[] | undefined,
  options?: RuleOptions,
): RuleDecorator;
/** A UUID, of one version or any. Code: `is_uuid`. */
export function IsUUID(
  versionOrOptions?: UuidVersion | `${UuidVersion}` | 'all' | RuleOptions,
  options?: RuleOptions,
): RuleDecorator;
export function IsUUID(first?: unknown, options?: RuleOptions): RuleDecorator {
  if (Array.isArray(first) || first === 'nil' || first === 'max' || first === 'loose')
    return uuidOfKinds([first].flat(), options);
  const [version = 'all', ruleOptions] = argumentAndOptions<string | number>(
    first as string | number | RuleOptions | undefined,
    options,
  );
  demand('is_uuid', /^([1-8]|all)$/.test(String(version)), "its version must be 1 to 8, or 'all'");
  const isAny = version === 'all';
  const keywords = { format: 'uuid', ...(isAny ? {} : { pattern: `^.{14}${version}` }) };
  const noun = isAny ? 'a UUID' : `a version ${version} UUID`;
  const given = isAny ? {} : { version: Number(version) };
  const format = { code: 'is_uuid', noun, check: isUUID, args: [version], given, keywords };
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
  const format = { code: 'is_ip', noun, check: isIP, args: [version], given, keywords };
  return formatRule(format, ruleOptions);
}

/** An IBAN from a country on `whitelist`, or not on `blacklist`. Code: `is_iban`. */
export function IsIBAN<Each extends boolean = false>(
  settings: FormatOptions<Each> | undefined,
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each>;
/** An IBAN with a correct checksum. Code: `is_iban`. */
export function IsIBAN<Each extends boolean = false>(
  options?: RuleOptions<Each>,
): RuleDecorator<string, Each>;
export function IsIBAN(settings?: RuleOptions, options?: RuleOptions): RuleDecorator {
  const format = { code: 'is_iban', noun: 'an IBAN', check: isIBAN };
  return withSettings(format, ibanSettings(ibanCountries), settings as FormatOptions, options);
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
