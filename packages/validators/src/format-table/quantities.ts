import { FLAG, type OptionKind } from '@mapwright/core/mistakes';
import isBoolean from 'validator/lib/isBoolean.js';
import isCurrency from 'validator/lib/isCurrency.js';
import isDecimal from 'validator/lib/isDecimal.js';
import isHexadecimal from 'validator/lib/isHexadecimal.js';
import isLatLong from 'validator/lib/isLatLong.js';
import isNumeric from 'validator/lib/isNumeric.js';
import isOctal from 'validator/lib/isOctal.js';
import { localeKind } from '../format-parameters.ts';
import { format, type FormatWithSettings, type PlainFormat } from '../format-row.ts';
import { currencySettings } from '../format-settings.ts';

const DIGITS: OptionKind = [
  "a count or a range as text, such as '2' or '1,3'",
  (given: unknown) => typeof given === 'string' && /^\d+(,\d*)?$/.test(given),
];

/** `isNumeric` has the same locales, but does not throw at others. */
function decimalLocale(): OptionKind {
  return localeKind(isDecimal, (name) => ({ locale: name }));
}

/** The text `true`, `false`, `1` or `0`. Code: `is_boolean_string`. */
export const IsBooleanString: PlainFormat = /* @__PURE__ */ format(
  'is_boolean_string',
  'true, false, 1 or 0',
  isBoolean,
  () => ({ keywords: { enum: ['true', 'false', '1', '0'] } }),
);

/** A number as text, without an exponent. Code: `is_number_string`. */
export const IsNumberString: FormatWithSettings = /* @__PURE__ */ format(
  'is_number_string',
  'a number',
  isNumeric,
  () => ({ settings: { no_symbols: FLAG, locale: decimalLocale() } }),
);

/** A decimal number as text. Code: `is_decimal`. */
export const IsDecimal: FormatWithSettings = /* @__PURE__ */ format(
  'is_decimal',
  'a decimal number',
  isDecimal,
  () => ({ settings: { force_decimal: FLAG, decimal_digits: DIGITS, locale: decimalLocale() } }),
);

/** An amount of money as text, by default in the style of `$1,200.50`. Code: `is_currency`. */
export const IsCurrency: FormatWithSettings = /* @__PURE__ */ format(
  'is_currency',
  'an amount of money',
  isCurrency,
  () => ({ settings: currencySettings() }),
);

/** Hexadecimal digits, which may follow `0x` or `0h`. Code: `is_hexadecimal`. */
export const IsHexadecimal: PlainFormat = /* @__PURE__ */ format(
  'is_hexadecimal',
  'a hexadecimal number',
  isHexadecimal,
  () => ({ keywords: { pattern: '^(0[XxHh])?[0-9A-Fa-f]+$' } }),
);

/** Octal digits, which may follow `0o`. Code: `is_octal`. */
export const IsOctal: PlainFormat = /* @__PURE__ */ format(
  'is_octal',
  'an octal number',
  isOctal,
  () => ({ keywords: { pattern: '^(0[Oo])?[0-7]+$' } }),
);

/** A latitude and a longitude, with a comma between them. Code: `is_lat_long`. */
export const IsLatLong: PlainFormat = /* @__PURE__ */ format(
  'is_lat_long',
  'a latitude and a longitude',
  isLatLong,
);
