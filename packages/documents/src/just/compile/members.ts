import { type Data, isPlainObject, writeKey } from '@mapwright/core/internal';
import type { Budget } from '../../limits/budget.ts';
import { quoted } from '../../paths/selectors/selector.ts';
import type { Converter } from '../values/converter.ts';

/** Adds a key that may be there already. Both sides belong to the result, so they may change. */
export function addMember(
  target: Data,
  key: string,
  value: unknown,
  site: Converter,
  budget: Budget,
): void {
  budget.spend(1, site.place);
  if (!Object.hasOwn(target, key)) return writeKey(target, key, value);
  if (!site.settings.addOrReplaceProperties)
    site.fail(`the key ${quoted(key)} is made twice; \`addOrReplaceProperties\` allows that`);
  const earlier = target[key];
  if (isPlainObject(earlier) && isPlainObject(value)) addMembers(earlier, value, site, budget);
  else writeKey(target, key, value);
}

export function addMembers(target: Data, source: Data, site: Converter, budget: Budget): void {
  for (const key of Object.keys(source)) addMember(target, key, source[key], site, budget);
}
