const SIGN = String.raw`[A-Z]{0,3}\p{Sc}|[A-Z]{3}|zł|Kč|[kK]r\.?|Ft|lei|лв\.?|руб\.?|грн|S?Fr\.?|Rs\.?|Rp|RM|TL|[円元원]`;
const SPACE = String.raw`\s{0,20}`;
/** A sign or a bracket may stand on either side of the currency. */
const BEFORE = new RegExp(String.raw`^([-+−–(]?)${SPACE}(${SIGN})${SPACE}([-+−–(]?[\d.,].*)$`, 'u');
const AFTER = new RegExp(String.raw`^(.*[\d)-])${SPACE}(${SIGN})([-)]?)$`, 'u');

let codes: ReadonlySet<string> | undefined;

export function isCurrencyCode(text: string): boolean {
  return (codes ??= new Set(Intl.supportedValuesOf('currency'))).has(text);
}

const isCurrency = (sign: string): boolean => !/^[A-Z]{3}$/.test(sign) || isCurrencyCode(sign);

/** An amount without its currency, and the currency. Undefined if it names none. */
export function splitAmount(text: string): [number: string, currency: string] | undefined {
  const [, before, leading, rest] = BEFORE.exec(text) ?? [];
  if (leading) return isCurrency(leading) ? [before! + rest!, leading] : undefined;
  const [, number, trailing, after] = AFTER.exec(text) ?? [];
  return trailing && isCurrency(trailing) ? [number! + after!, trailing] : undefined;
}
