const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Whether text spells a number, of any size. `readNumber` takes only those up to 2^53. */
export function isDecimalText(text: string): boolean {
  return DECIMAL.test(text);
}
