import { tokensIn } from './json-syntax.ts';

const MAY_HAVE_LONG_INTEGER = /(?:^|[\s:,[])-?\d{16}/;
const LONG_INTEGER = /^-?\d{16,}$/;

function longIntegersIn(text: string): [token: string, position: number][] {
  const found: [string, number][] = [];
  if (MAY_HAVE_LONG_INTEGER.test(text))
    for (const each of tokensIn(text)) if (LONG_INTEGER.test(each[0])) found.push(each);
  return found;
}

/** The integers in a JSON text whose digits parsing would change. */
export function roundedIntegersIn(text: string): [token: string, position: number][] {
  return longIntegersIn(text).filter(([token]) => String(Number(token)) !== token);
}

/** Valid JSON, with quotes around each integer past 2^53. */
export function quoteLongIntegers(text: string): string {
  let [quoted, copied] = ['', 0];
  for (const [token, position] of longIntegersIn(text)) {
    if (Number.isSafeInteger(Number(token))) continue;
    quoted += `${text.slice(copied, position)}"${token}"`;
    copied = position + token.length;
  }
  return quoted + text.slice(copied);
}
