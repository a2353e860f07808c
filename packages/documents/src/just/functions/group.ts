import { type Data, isRecord, kindOf } from '@mapwright/core/values';
import type { Budget } from '../../limits/budget.ts';
import { CONTAINER_STEPS } from '../../limits/costs.ts';
import { childOf } from '../../paths/read-own.ts';
import { writeMember } from '../../paths/write-member.ts';
import type { CallSite, Definition } from '../compile/call-site.ts';
import { Converter } from '../values/converter.ts';

function objectOf(members: readonly (readonly [string, unknown])[]): Data {
  const object: Data = {};
  for (const [key, value] of members) writeMember(object, key, value);
  return object;
}

function group(
  items: readonly unknown[],
  keys: readonly string[],
  listName: string,
  site: CallSite,
  budget: Budget,
): Data[] {
  const groups = new Map<string, Data>();
  const writer = new Converter('#grouparrayby', { ...site.settings, strict: false }, site.place);
  const grouping = new Set(keys);
  for (const item of items) {
    if (!isRecord(item)) return site.fail(`expected objects, got ${kindOf(item)}`);
    const members = Object.entries(item);
    budget.spend(CONTAINER_STEPS + 2 * (keys.length + members.length), site.place);
    const values = keys.map((key) => childOf(item, key) ?? null);
    const identity = writer.toText(values, budget);
    let found = groups.get(identity);
    if (!found) {
      found = objectOf([
        ...keys.map((key, index) => [key, values[index]] as const),
        [listName, []],
      ]);
      groups.set(identity, found);
    }
    (found[listName] as Data[]).push(objectOf(members.filter(([key]) => !grouping.has(key))));
  }
  return [...groups.values()];
}

export const GROUP_ARRAY_BY: Definition = {
  takes: [3, 3],
  code: [0],
  compile(site) {
    const [list, by, into] = [site.valueOrPath(0), site.text(1), site.text(2)];
    return (run) => {
      const names = by(run);
      run.budget.spend(names.length, site.place);
      const keys = names.split(site.settings.splitGroupChar).map((key) => key.trim());
      const listName = into(run).trim();
      if (keys.includes(listName)) site.fail('the list cannot have the name of a key');
      return group(site.toList(list(run)), keys, listName, site, run.budget);
    };
  },
};
