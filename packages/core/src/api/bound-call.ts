import type { Call } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import { counting, halts } from '../runtime/halt-count.ts';
import { unlessOverflow } from '../runtime/outcome.ts';
import { settings } from '../shared-state.ts';

/**
 * A call with all but its value given ahead. `settle` gets any result that may be a failure. It is
 * one function, since each closure on the way is memory to fetch for each class.
 */
export function boundCall(
  findConverter: () => Converter,
  call: Call,
  settle: (result: unknown) => never,
): (value: unknown) => never {
  let epoch = -1;
  let convert: Converter;
  return (value) => {
    if (epoch !== settings.epoch) {
      convert = counting(findConverter());
      epoch = settings.epoch;
    }
    const before = halts.count;
    let result: unknown;
    try {
      result = convert(value, 0, call);
      if (halts.count === before) return result as never;
    } catch (error) {
      result = unlessOverflow(error);
    }
    return settle(result);
  };
}
