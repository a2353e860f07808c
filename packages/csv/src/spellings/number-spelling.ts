import { splitAmount } from './currencies.ts';
import type { Meanings, Spelling } from './spelling.ts';

const [MINUS, POINT, ZERO, NINE] = [45, 46, 48, 57];
/** The usual forms, which are spared the slower patterns below. */
const POINT_OR_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const PLAIN_POINT = /^-?\d+\.\d+$/;
const PLAIN_COMMA = /^-?\d+,(\d\d?|\d{4,})$/;
const MAX_LENGTH = 400;

/** Thousands come in threes, or in India in twos before the last three. */
function patternFor(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${group}\\s'’])(?:(?:\\d{3}\\3)*|(?:\\d{2}\\3)+)\\d{3}`;
  return new RegExp(`^([+-]?)(${grouped}|\\d*)(?:[${decimal}](\\d*))?([eE][+-]?\\d+)?$`);
}

const WITH_POINT = patternFor('.', ',');
const WITH_COMMA = patternFor(',', '.');

function read(text: string, pattern: RegExp): string | undefined {
  const [, sign, whole, , fraction, exponent = ''] = pattern.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign}${whole!.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}${exponent}`;
}

function isPlain(text: string, mark: string | undefined): boolean {
  let point = -1;
  for (let at = text.charCodeAt(0) === MINUS ? 1 : 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character >= ZERO && character <= NINE) continue;
    if (character !== POINT || point >= 0 || mark !== '.') return false;
    point = at;
  }
  // Three digits after a point might have been thousands, which the column takes note of.
  return point < 0 || text.length - point !== 4;
}

const narrowed = (cell: string): string =>
  cell.replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC')).trim();

function currencyOf(cell: string): string | undefined {
  return /[^\d.,-]/.test(cell) ? splitAmount(narrowed(cell))?.[1] : undefined;
}

function usual(text: string, delimiter = ','): string | undefined {
  const currency = currencyOf(text);
  // $1.250 is a price in one country and over a thousand pesos in another. $1,250 is the same everywhere.
  if (currency) return /^[$£¥₹]$/.test(currency) && text.includes(',') ? '.' : undefined;
  // Where commas part the cells, or in JSON, 1.234 is how programs write a fraction.
  return delimiter === ',' && text.includes('.') ? '.' : undefined;
}

function meaningsOf(cell: string): Meanings {
  if (cell.length > MAX_LENGTH) return undefined;
  if (POINT_OR_THOUSANDS.test(cell)) return { '.': cell, ',': cell.replace('.', '') };
  if (PLAIN_POINT.test(cell)) return { '.': cell };
  if (PLAIN_COMMA.test(cell)) return { ',': cell.replace(',', '.') };
  // Spreadsheets have an apostrophe before a sign, and ledgers have brackets or a sign at the end.
  const narrow = narrowed(cell);
  const text = (splitAmount(narrow)?.[0] ?? narrow)
    .replace(/^'?[-−–]/, '-')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  const [point, comma] = [read(text, WITH_POINT), read(text, WITH_COMMA)];
  if (point === comma) return point;
  return { ...(point && { '.': point }), ...(comma && { ',': comma }) };
}

export const NUMBERS: Spelling = {
  option: 'decimal',
  meaningsOf,
  isPlain,
  usual,
  currencyOf,
  question: () => `may have a decimal mark or a thousands separator. Set \`decimal\` to "." or ","`,
  describe: (mark) => `a decimal ${mark === '.' ? 'point' : 'comma'}`,
};
