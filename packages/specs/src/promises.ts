import { isThenable } from '@mapwright/core/values';

/** Continues at once, unless `result` is a promise. */
export function after<Value>(
  result: Value | PromiseLike<Value>,
  next: (value: Value) => unknown,
): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}

/** Maps the items in order. After a promise, each waits for the one before. */
export function inTurn<Item>(
  items: readonly Item[],
  convert: (item: Item) => unknown,
): unknown[] | Promise<unknown[]> {
  const results: unknown[] = [];
  const finish = async (waiting: PromiseLike<unknown>): Promise<unknown[]> => {
    results.push(await waiting);
    for (const item of items.slice(results.length)) results.push(await convert(item));
    return results;
  };
  for (const item of items) {
    const result = convert(item);
    if (isThenable(result)) return finish(result);
    results.push(result);
  }
  return results;
}
