import { FLAG, type OptionKind } from '@mapwright/core/mistakes';
import isBIC from 'validator/lib/isBIC.js';
import isBtcAddress from 'validator/lib/isBtcAddress.js';
import isEAN from 'validator/lib/isEAN.js';
import isEthereumAddress from 'validator/lib/isEthereumAddress.js';
import isISBN from 'validator/lib/isISBN.js';
import isISIN from 'validator/lib/isISIN.js';
import isISRC from 'validator/lib/isISRC.js';
import isISSN from 'validator/lib/isISSN.js';
import isMongoId from 'validator/lib/isMongoId.js';
import isSemVer from 'validator/lib/isSemVer.js';
import {
  format,
  type FormatWithOptional,
  type FormatWithSettings,
  type PlainFormat,
} from '../format-row.ts';

const PUSH_ID = /^[0-9A-Za-z_-]{20}$/;

const ISBN_VERSION: OptionKind = ['10 or 13', (given) => [10, 13, '10', '13'].includes(given)];

/** A MongoDB ObjectId as text. Code: `is_mongo_id`. */
export const IsMongoId: PlainFormat = /* @__PURE__ */ format(
  'is_mongo_id',
  'a MongoDB id',
  isMongoId,
  () => ({ keywords: { pattern: '^([0-9A-Fa-f]{2}|0[XxHh])[0-9A-Fa-f]{22}$' } }),
);

/** A Firebase push id. Code: `is_firebase_push_id`. */
export const IsFirebasePushId: PlainFormat = /* @__PURE__ */ format(
  'is_firebase_push_id',
  'a Firebase push id',
  (text) => PUSH_ID.test(text),
  () => ({ keywords: { pattern: PUSH_ID.source } }),
);

/** A semantic version. Code: `is_sem_ver`. */
export const IsSemVer: PlainFormat = /* @__PURE__ */ format(
  'is_sem_ver',
  'a semantic version',
  isSemVer,
);

/** An EAN with a correct check digit. Code: `is_ean`. */
export const IsEAN: PlainFormat = /* @__PURE__ */ format('is_ean', 'an EAN', isEAN);

/** An ISBN, of one version or either. Code: `is_isbn`. */
export const IsISBN: FormatWithOptional<10 | 13 | '10' | '13'> = /* @__PURE__ */ format(
  'is_isbn',
  'an ISBN',
  isISBN,
  () => ({ parameter: { name: 'version', kind: ISBN_VERSION, stored: 'textOrCount' } }),
);

/** An ISSN with a correct check digit. Code: `is_issn`. */
export const IsISSN: FormatWithSettings = /* @__PURE__ */ format(
  'is_issn',
  'an ISSN',
  isISSN,
  () => ({ settings: { case_sensitive: FLAG, require_hyphen: FLAG } }),
);

/** The ISRC of a recording. Code: `is_isrc`. */
export const IsISRC: PlainFormat = /* @__PURE__ */ format('is_isrc', 'an ISRC', isISRC);

/** The ISIN of a security, with a correct check digit. Code: `is_isin`. */
export const IsISIN: PlainFormat = /* @__PURE__ */ format('is_isin', 'an ISIN', isISIN);

/** A bank's BIC. Code: `is_bic`. */
export const IsBIC: PlainFormat = /* @__PURE__ */ format('is_bic', 'a BIC', isBIC);

/** The shape of a Bitcoin address. Code: `is_btc_address`. */
export const IsBtcAddress: PlainFormat = /* @__PURE__ */ format(
  'is_btc_address',
  'a Bitcoin address',
  isBtcAddress,
);

/** The shape of an Ethereum address. Code: `is_ethereum_address`. */
export const IsEthereumAddress: PlainFormat = /* @__PURE__ */ format(
  'is_ethereum_address',
  'an Ethereum address',
  isEthereumAddress,
);
