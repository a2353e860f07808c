import type { Converter } from '../contracts/nodes.ts';
import { Halt } from '../issues/halt.ts';

/**
 * `instanceof Halt` walks the prototypes of every good result, which among many classes costs half
 * of a flat mapping. A counting converter raises this whenever it gives a `Halt`, so a caller
 * that finds it unchanged need not ask.
 */
export const halts = { count: 0 };

/** Generated converters, which give a `Halt` only on their way through the interpreter. */
export const countingByThemselves = new WeakSet<Converter>();

export function countHalt(result: unknown): unknown {
  if (result instanceof Halt) halts.count = (halts.count + 1) | 0;
  return result;
}

export function counting(convert: Converter): Converter {
  if (countingByThemselves.has(convert)) return convert;
  return (value, depth, call) => countHalt(convert(value, depth, call));
}
