import type { Converter, ListNode } from '../../plan/nodes.ts';
import type { Call } from '../../runtime/call.ts';
import { invalidType } from '../../runtime/failures.ts';
import { andThen, Halt } from '../../runtime/halt.ts';
import { convertFrom, itemConverter, settleItem } from '../../runtime/items.ts';

/** Takes over a list at the first item that gave no plain value. */
export function resumeList(
  { policy }: ListNode,
  convertItem: Converter,
  items: readonly unknown[],
  results: unknown[],
  first: number,
  depth: number,
  call: Call,
): unknown {
  const convert = itemConverter(policy, convertItem);
  const ofFirst = settleItem(policy, items[first], results[first]);
  return convertFrom(
    results,
    first,
    (at) => (at === first ? ofFirst : convert(items[at], depth, call)),
    call,
  );
}

function wrap(item: unknown): unknown {
  return item == null ? item : [item];
}

export function listConverter(node: ListNode, convertItem: Converter): Converter {
  return (items, depth, call) => {
    if (!Array.isArray(items)) {
      return node.wraps
        ? andThen(convertItem(items, depth, call), wrap)
        : invalidType('array', items);
    }
    // oxlint-disable-next-line unicorn/no-new-array -- sized once; every slot is filled
    const results = new Array<unknown>(items.length);
    for (let at = 0; at < results.length; at++) {
      const item: unknown = items[at];
      const result = (results[at] = item == null ? item : convertItem(item, depth, call));
      if (result == null || result instanceof Halt) {
        return resumeList(node, convertItem, items, results, at, depth, call);
      }
    }
    return results;
  };
}
