import type { Scanner } from './scanner.ts';

const QUOTE = /['"`]/y;
const ESCAPE = /u[\da-fA-F]{4}|[bfnrt]/y;
const WORD = /true|false|null/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** What follows a backslash in quoted text. */
export function readEscape(scanner: Scanner): string {
  const escape = scanner.take(ESCAPE);
  if (escape) return JSON.parse(`"\\${escape}"`) as string;
  return scanner.take(/['"`\\/]/y) ?? scanner.fail('unknown escape');
}

/** Text between quotes of any of the three kinds. */
export function readQuoted(scanner: Scanner): string | undefined {
  const quote = scanner.take(QUOTE);
  if (!quote) return undefined;
  let text = '';
  while (!scanner.take(quote)) {
    const character = scanner.next ?? scanner.fail(`expected the closing ${quote}`);
    scanner.position++;
    text += character === '\\' ? readEscape(scanner) : character;
  }
  return text;
}

/** A number, a boolean or null. */
export function readLiteral(scanner: Scanner): unknown {
  const word = scanner.take(WORD);
  if (word) return JSON.parse(word);
  const digits = scanner.take(NUMBER);
  return digits && Number(digits);
}
