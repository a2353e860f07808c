import isAlpha from 'validator/lib/isAlpha.js';
import isAlphanumeric from 'validator/lib/isAlphanumeric.js';
import isAscii from 'validator/lib/isAscii.js';
import isFullWidth from 'validator/lib/isFullWidth.js';
import isHalfWidth from 'validator/lib/isHalfWidth.js';
import isLowercase from 'validator/lib/isLowercase.js';
import isMultibyte from 'validator/lib/isMultibyte.js';
import isStrongPassword from 'validator/lib/isStrongPassword.js';
import isSurrogatePair from 'validator/lib/isSurrogatePair.js';
import isUppercase from 'validator/lib/isUppercase.js';
import isVariableWidth from 'validator/lib/isVariableWidth.js';
import { locale } from '../format-parameters.ts';
import {
  format,
  type FormatWithOptional,
  type FormatWithSettings,
  type PlainFormat,
} from '../format-row.ts';
import { COUNT, settingsOfKind } from '../format-settings.ts';

/** Letters of a locale's alphabet, by default `en-US`. Code: `is_alpha`. */
export const IsAlpha: FormatWithOptional<string> = /* @__PURE__ */ format(
  'is_alpha',
  'only letters',
  isAlpha,
  () => ({ parameter: locale(isAlpha) }),
);

/** Letters and digits of a locale, by default `en-US`. Code: `is_alphanumeric`. */
export const IsAlphanumeric: FormatWithOptional<string> = /* @__PURE__ */ format(
  'is_alphanumeric',
  'only letters and digits',
  isAlphanumeric,
  () => ({ parameter: locale(isAlphanumeric) }),
);

/** One or more ASCII characters. Code: `is_ascii`. */
export const IsAscii: PlainFormat = /* @__PURE__ */ format(
  'is_ascii',
  'only ASCII characters',
  isAscii,
);

/** Text without capitals. Code: `is_lowercase`. */
export const IsLowercase: PlainFormat = /* @__PURE__ */ format(
  'is_lowercase',
  'in lower case',
  isLowercase,
);

/** Text without small letters. Code: `is_uppercase`. */
export const IsUppercase: PlainFormat = /* @__PURE__ */ format(
  'is_uppercase',
  'in upper case',
  isUppercase,
);

/** Text with a full-width character. Code: `is_full_width`. */
export const IsFullWidth: PlainFormat = /* @__PURE__ */ format(
  'is_full_width',
  'text with a full-width character',
  isFullWidth,
);

/** Text with a half-width character. Code: `is_half_width`. */
export const IsHalfWidth: PlainFormat = /* @__PURE__ */ format(
  'is_half_width',
  'text with a half-width character',
  isHalfWidth,
);

/** Text with both full-width and half-width characters. Code: `is_variable_width`. */
export const IsVariableWidth: PlainFormat = /* @__PURE__ */ format(
  'is_variable_width',
  'text with both full-width and half-width characters',
  isVariableWidth,
);

/** Text with a character outside ASCII. Code: `is_multibyte`. */
export const IsMultibyte: PlainFormat = /* @__PURE__ */ format(
  'is_multibyte',
  'text with a character outside ASCII',
  isMultibyte,
);

/** Text with a character above U+FFFF. Code: `is_surrogate_pair`. */
export const IsSurrogatePair: PlainFormat = /* @__PURE__ */ format(
  'is_surrogate_pair',
  'text with a surrogate pair',
  isSurrogatePair,
);

/** By default 8 characters or more, with a small letter, a capital, a digit and a symbol. Code: `is_strong_password`. */
export const IsStrongPassword: FormatWithSettings = /* @__PURE__ */ format(
  'is_strong_password',
  'a stronger password',
  isStrongPassword,
  () => ({
    settings: settingsOfKind(COUNT, 'minLength minLowercase minUppercase minNumbers minSymbols'),
  }),
);
