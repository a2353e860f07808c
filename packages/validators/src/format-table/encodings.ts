import { FLAG } from '@mapwright/core/mistakes';
import isBase32 from 'validator/lib/isBase32.js';
import isBase58 from 'validator/lib/isBase58.js';
import isBase64 from 'validator/lib/isBase64.js';
import isHash from 'validator/lib/isHash.js';
import isHexColor from 'validator/lib/isHexColor.js';
import isHSL from 'validator/lib/isHSL.js';
import isJSON from 'validator/lib/isJSON.js';
import isJWT from 'validator/lib/isJWT.js';
import isRgbColor from 'validator/lib/isRgbColor.js';
import { requiredChoice } from '../format-parameters.ts';
import {
  format,
  type FormatWith,
  type FormatWithOptional,
  type FormatWithSettings,
  type PlainFormat,
} from '../format-row.ts';

/** Text in Base32. Code: `is_base32`. */
export const IsBase32: PlainFormat = /* @__PURE__ */ format('is_base32', 'in Base32', isBase32);

/** Text in Base58. Code: `is_base58`. */
export const IsBase58: PlainFormat = /* @__PURE__ */ format('is_base58', 'in Base58', isBase58);

/** Text in Base64. Code: `is_base64`. */
export const IsBase64: FormatWithSettings = /* @__PURE__ */ format(
  'is_base64',
  'in Base64',
  isBase64,
  () => ({ settings: { urlSafe: FLAG, padding: FLAG } }),
);

/** As many hexadecimal digits as an algorithm such as `sha256` gives. Code: `is_hash`. */
export const IsHash: FormatWith<string> = /* @__PURE__ */ format(
  'is_hash',
  'a hash of the kind {algorithm}',
  isHash,
  () => ({
    parameter: requiredChoice(
      'algorithm',
      'md4 md5 sha1 sha256 sha384 sha512 ripemd128 ripemd160 tiger128 tiger160 tiger192 crc32 crc32b'.split(
        ' ',
      ),
    ),
    keywords: { pattern: '^[0-9A-Fa-f]+$' },
  }),
);

/** JSON text of an object or an array. Code: `is_json`. */
export const IsJSON: PlainFormat = /* @__PURE__ */ format(
  'is_json',
  'an object or array in JSON',
  isJSON,
);

/** The shape of a JSON Web Token. Its signature is not checked. Code: `is_jwt`. */
export const IsJWT: PlainFormat = /* @__PURE__ */ format('is_jwt', 'a JSON Web Token', isJWT);

/** A colour of 3, 4, 6 or 8 hexadecimal digits, with or without `#`. Code: `is_hex_color`. */
export const IsHexColor: PlainFormat = /* @__PURE__ */ format(
  'is_hex_color',
  'a hexadecimal colour',
  isHexColor,
  () => ({ keywords: { pattern: '^#?([0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})$' } }),
);

/** A colour as `hsl()` or `hsla()`. Code: `is_hsl`. */
export const IsHSL: PlainFormat = /* @__PURE__ */ format('is_hsl', 'an HSL colour', isHSL);

/** A colour as `rgb()` or `rgba()`, without spaces. `false` refuses percentages. Code: `is_rgb_color`. */
export const IsRgbColor: FormatWithOptional<boolean> = /* @__PURE__ */ format(
  'is_rgb_color',
  'an RGB colour',
  isRgbColor,
  () => ({
    parameter: { name: 'includePercentValues', kind: FLAG, stored: 'flag', fallback: true },
  }),
);
