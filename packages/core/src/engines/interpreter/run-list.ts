import type { Call } from '../../contracts/call.ts';
import type { Converter, ListNode } from '../../contracts/nodes.ts';
import { andThen, Halt } from '../../issues/halt.ts';
import { invalidType } from '../../runtime/failures.ts';
import { convertFrom, itemConverter, settleItem } from '../../runtime/items.ts';
import { isObjectOfIndexes } from '../../values/lists.ts';
import { isBlank, isPlainObject } from '../../values/records.ts';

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

/** Beside other keys, indexes would be dropped with all that they hold. */
function hidesItems({ item }: ListNode, value: unknown): boolean {
  const takesIndexes =
    item.kind === 'model'
      ? !item.shape || item.shape.keys.some((key) => String(key) === '0')
      : item.kind === 'composite' || (item.kind === 'scalar' && item.isCodec);
  return (
    !takesIndexes && isPlainObject(value) && (Object.hasOwn(value, 0) || isObjectOfIndexes(value))
  );
}

export function listConverter(node: ListNode, convertItem: Converter): Converter {
  function convertLone(value: unknown, depth: number, call: Call): unknown {
    if (!node.wraps) return invalidType('array', value);
    if (node.skipsBlank && isBlank(value)) return undefined;
    if (hidesItems(node, value))
      return invalidType('array', value, 'its keys must be the indexes from 0, without a gap');
    return andThen(convertItem(value, depth, call), wrap);
  }
  return (value, depth, call) => {
    const items = Array.isArray(value) ? (value as unknown[]) : node.itemsOf(value);
    if (!items) return convertLone(value, depth, call);
    if (items instanceof Halt) return items;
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
