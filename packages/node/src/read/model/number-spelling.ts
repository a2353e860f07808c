import type { Meanings, Spelling } from './spelling.ts';

const INTEGER = /^-?\d*$/;
/** Most numbers, which are spared the patterns below. */
const PLAIN_POINT = /^-?\d+\.(\d\d?|\d{4,})$/;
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

function meaningsOf(cell: string): Meanings {
  if (INTEGER.test(cell) || cell.length > MAX_LENGTH) return undefined;
  if (PLAIN_POINT.test(cell)) return { '.': cell };
  if (PLAIN_COMMA.test(cell)) return { ',': cell.replace(',', '.') };
  // An apostrophe keeps a spreadsheet from taking a sign for a formula.
  const text = cell.trim().replace(/^'?[-−–]/, '-');
  const [point, comma] = [read(text, WITH_POINT), read(text, WITH_COMMA)];
  if (point === comma) return point;
  return { ...(point && { '.': point }), ...(comma && { ',': comma }) };
}

export const NUMBERS: Spelling = {
  option: 'decimal',
  meaningsOf,
  // Where commas part the cells, or in JSON, 1.234 is how programs write a fraction.
  usual: (text, delimiter = ',') => (delimiter === ',' && text.includes('.') ? '.' : undefined),
  question: () => `may have a decimal mark or a thousands separator. Set \`decimal\` to "." or ","`,
  describe: (mark) => `a decimal ${mark === '.' ? 'point' : 'comma'}`,
};
