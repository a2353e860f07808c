import type { Data } from '@mapwright/core/values';
import type { Budget } from '../../limits/budget.ts';
import { mergeInto } from '../../merging/merge.ts';
import { writeMember } from '../../paths/write-member.ts';
import { quoted } from '../../text/quoted.ts';
import type { Converter } from '../values/converter.ts';

/** Adds a key that may be there already. */
export function addMember(
  target: Data,
  key: string,
  value: unknown,
  site: Converter,
  budget: Budget,
): void {
  budget.spend(2, site.place);
  if (!Object.hasOwn(target, key)) return writeMember(target, key, value);
  if (!site.settings.addOrReplaceProperties)
    site.fail(`the key ${quoted(key)} is made twice; \`addOrReplaceProperties\` allows that`);
  writeMember(target, key, mergeInto(target[key], value, 'replace', budget, site.place));
}

export function addMembers(target: Data, source: Data, site: Converter, budget: Budget): void {
  for (const key of Object.keys(source)) addMember(target, key, source[key], site, budget);
}
