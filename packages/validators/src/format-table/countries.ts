import { FLAG } from '@mapwright/core/mistakes';
import isIdentityCard from 'validator/lib/isIdentityCard.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import isISO6391 from 'validator/lib/isISO6391.js';
import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isISO31661Alpha3 from 'validator/lib/isISO31661Alpha3.js';
import isISO31661Numeric from 'validator/lib/isISO31661Numeric.js';
import isLocale from 'validator/lib/isLocale.js';
import isMobilePhone from 'validator/lib/isMobilePhone.js';
import isPassportNumber, { locales as passportCountries } from 'validator/lib/isPassportNumber.js';
import isPostalCode from 'validator/lib/isPostalCode.js';
import isTaxID from 'validator/lib/isTaxID.js';
import { locale, locales, requiredChoice } from '../format-parameters.ts';
import {
  format,
  type FormatWith,
  type FormatWithLocales,
  type FormatWithOptional,
  type PlainFormat,
} from '../format-row.ts';

/** A country code of two letters. Code: `is_iso31661_alpha2`. */
export const IsISO31661Alpha2: PlainFormat = /* @__PURE__ */ format(
  'is_iso31661_alpha2',
  'a country code of two letters',
  isISO31661Alpha2,
);

/** A country code of three letters. Code: `is_iso31661_alpha3`. */
export const IsISO31661Alpha3: PlainFormat = /* @__PURE__ */ format(
  'is_iso31661_alpha3',
  'a country code of three letters',
  isISO31661Alpha3,
);

/** A country code of three digits. Code: `is_iso31661_numeric`. */
export const IsISO31661Numeric: PlainFormat = /* @__PURE__ */ format(
  'is_iso31661_numeric',
  'a country code of three digits',
  isISO31661Numeric,
);

/** A currency code. Code: `is_iso4217_currency_code`. */
export const IsISO4217CurrencyCode: PlainFormat = /* @__PURE__ */ format(
  'is_iso4217_currency_code',
  'a currency code',
  isISO4217,
);

/** A language code of two letters. Code: `is_iso6391`. */
export const IsISO6391: PlainFormat = /* @__PURE__ */ format(
  'is_iso6391',
  'a language code of two letters',
  isISO6391,
);

/** A language tag, such as `pt-BR`. Code: `is_locale`. */
export const IsLocale: PlainFormat = /* @__PURE__ */ format('is_locale', 'a locale', isLocale);

/** A postal code of a country such as `NL`, or of any. Code: `is_postal_code`. */
export const IsPostalCode: FormatWithOptional<string> = /* @__PURE__ */ format(
  'is_postal_code',
  'a postal code',
  isPostalCode,
  () => ({ parameter: locale(isPostalCode, 'any') }),
);

/** A mobile number of a locale such as `en-GB`, of several or of any. `strictMode` demands the `+`. Code: `is_mobile_phone`. */
export const IsMobilePhone: FormatWithLocales = /* @__PURE__ */ format(
  'is_mobile_phone',
  'a mobile phone number',
  isMobilePhone,
  () => ({ parameter: locales(isMobilePhone), settings: { strictMode: FLAG } }),
);

/** An identity card number of a locale such as `ES`, or of any. Code: `is_identity_card`. */
export const IsIdentityCard: FormatWithOptional<string> = /* @__PURE__ */ format(
  'is_identity_card',
  'an identity card number',
  isIdentityCard,
  () => ({ parameter: locale(isIdentityCard, 'any') }),
);

/** A passport number of a country such as `FR`. Code: `is_passport_number`. */
export const IsPassportNumber: FormatWith<string> = /* @__PURE__ */ format(
  'is_passport_number',
  'a passport number',
  isPassportNumber,
  () => ({ parameter: requiredChoice('countryCode', passportCountries) }),
);

/** A tax number of a locale, by default `en-US`. Code: `is_tax_id`. */
export const IsTaxId: FormatWithOptional<string> = /* @__PURE__ */ format(
  'is_tax_id',
  'a tax number',
  isTaxID,
  () => ({ parameter: locale(isTaxID) }),
);
