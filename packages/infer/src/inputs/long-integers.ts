const MAY_HAVE_LONG_INTEGER = /(?:^|[\s:,[])-?\d{16}/;
/** Escapes and quotes come singly, since a pattern for whole strings would overflow on a long one. */
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

/** Valid JSON, with quotes around each integer that a number cannot hold exactly. */
export function quoteLongIntegers(text: string): string {
  if (!MAY_HAVE_LONG_INTEGER.test(text)) return text;
  let isInString = false;
  return text.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    const isLong = !isInString && /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(+token);
    return isLong ? `"${token}"` : token;
  });
}
