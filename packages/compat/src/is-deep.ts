import { isObject } from '@mapwright/core/values';

/** Far more than real data has, and far less than uses up a stack. */
const DEEP = 100;

/** Whether a value, and not a fault in some code, can be why the stack ran out. A cycle is deep too. */
export function isDeep(value: unknown): boolean {
  let level = new Set([value]);
  for (let depth = 0; depth < DEEP && level.size > 0; depth++) {
    const below = new Set<unknown>();
    for (const each of level) {
      if (!isObject(each) || ArrayBuffer.isView(each)) continue;
      const items =
        each instanceof Map || each instanceof Set ? each.values() : Object.values(each);
      for (const item of items) if (isObject(item)) below.add(item);
    }
    level = below;
  }
  return level.size > 0;
}
