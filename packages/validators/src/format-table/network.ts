import { FLAG, oneOfTexts } from '@mapwright/core/mistakes';
import isDataURI from 'validator/lib/isDataURI.js';
import isFQDN from 'validator/lib/isFQDN.js';
import isMACAddress from 'validator/lib/isMACAddress.js';
import isMagnetURI from 'validator/lib/isMagnetURI.js';
import isMimeType from 'validator/lib/isMimeType.js';
import isPort from 'validator/lib/isPort.js';
import { format, type FormatWithSettings, type PlainFormat } from '../format-row.ts';
import { domainSettings } from '../format-settings.ts';

/** A fully qualified domain name. Code: `is_fqdn`. */
export const IsFQDN: FormatWithSettings = /* @__PURE__ */ format(
  'is_fqdn',
  'a domain name',
  isFQDN,
  () => ({ settings: domainSettings('allow_trailing_dot allow_numeric_tld allow_wildcard') }),
);

/** A port from 0 to 65535, as text. Code: `is_port`. */
export const IsPort: PlainFormat = /* @__PURE__ */ format('is_port', 'a port number', isPort);

/** A MAC address of 48 or 64 bits. Code: `is_mac_address`. */
export const IsMACAddress: FormatWithSettings = /* @__PURE__ */ format(
  'is_mac_address',
  'a MAC address',
  isMACAddress,
  () => ({ settings: { no_separators: FLAG, no_colons: FLAG, eui: oneOfTexts('48', '64') } }),
);

/** A data URI. Code: `is_data_uri`. */
export const IsDataURI: PlainFormat = /* @__PURE__ */ format(
  'is_data_uri',
  'a data URI',
  isDataURI,
);

/** A magnet URI. Code: `is_magnet_uri`. */
export const IsMagnetURI: PlainFormat = /* @__PURE__ */ format(
  'is_magnet_uri',
  'a magnet URI',
  isMagnetURI,
);

/** A media type, such as `image/png`. Code: `is_mime_type`. */
export const IsMimeType: PlainFormat = /* @__PURE__ */ format(
  'is_mime_type',
  'a media type',
  isMimeType,
);
