import type { Call } from '../contracts/call.ts';
import type { Converter, ItemPolicy } from '../contracts/nodes.ts';
import { andThen, Halt, whenSettled } from '../issues/halt.ts';
import type { PathKey } from '../paths/path.ts';
import { combine, invalidType, isFinal, under } from './failures.ts';

/** Converts the item at an index. */
type ItemAt = (index: number) => unknown;

/**
 * Fills `results` from `first` on and returns it, or the issues of all items in order, each under
 * its index or its entry in `keys`.
 */
export function convertFrom(
  results: unknown[],
  first: number,
  convert: ItemAt,
  call: Call,
  keys?: readonly PathKey[],
  earlier?: Halt,
): unknown {
  let failure = earlier;
  for (let index = first; index < results.length; index++) {
    const result = (results[index] = convert(index));
    if (!(result instanceof Halt)) continue;
    if (result.promise) return awaitRest(results, index, convert, call, keys, failure);
    failure = combine(failure, under([keys?.[index] ?? index], result));
    if (isFinal(failure, call)) break;
  }
  return failure ?? results;
}

function awaitRest(
  results: unknown[],
  first: number,
  convert: ItemAt,
  call: Call,
  keys: readonly PathKey[] | undefined,
  earlier: Halt | undefined,
): unknown {
  return whenSettled(call.async!.convertRest(results, first, convert, call), () =>
    convertFrom(results, first, (index) => results[index], call, keys, earlier),
  );
}

export function convertEach(
  count: number,
  convert: ItemAt,
  call: Call,
  keys?: readonly PathKey[],
): unknown {
  // oxlint-disable-next-line unicorn/no-new-array -- sized once; every slot is filled
  return convertFrom(new Array<unknown>(count), 0, convert, call, keys);
}

/** Applies the policy to what came of converting `item`. */
export function settleItem(policy: ItemPolicy, item: unknown, result: unknown): unknown {
  if (result instanceof Halt) return andThen(result, (value) => settleItem(policy, item, value));
  return result ?? (policy.nullable ? null : invalidType(policy.expected, item));
}

export function itemConverter(policy: ItemPolicy, convert: Converter): Converter {
  return (item, depth, call) => {
    const result = item == null ? item : convert(item, depth, call);
    return result == null || result instanceof Halt ? settleItem(policy, item, result) : result;
  };
}
