import { isPlainObject } from '@mapwright/core/values';

/**
 * The characters in the texts and keys of a value without cycles. A long text costs nothing to
 * repeat in memory, but whoever writes the result out pays for each.
 */
export function textWeight(value: unknown): number {
  if (typeof value === 'string') return value.length;
  let weight = 0;
  if (Array.isArray(value)) for (const item of value) weight += textWeight(item);
  else if (isPlainObject(value))
    for (const key of Object.keys(value)) weight += key.length + textWeight(value[key]);
  return weight;
}
