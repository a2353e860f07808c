import type { Side } from '../contracts/call.ts';
import type { PlainFieldOptions } from '../contracts/field-options.ts';
import { isPlainObject } from '../values/records.ts';

/** The options that say who may do what with a property. */
export type Restrictions = Pick<PlainFieldOptions, 'only' | 'groups' | 'since' | 'until'>;

export function groupsOn(side: Side, { groups }: Restrictions): readonly string[] | undefined {
  return Array.isArray(groups) ? groups : (groups as Record<Side, string[]> | undefined)?.[side];
}

function inheritedGroups(base: Restrictions, given: Restrictions): Restrictions['groups'] {
  if (!base.groups || !isPlainObject(given.groups)) return given.groups ?? base.groups;
  const sides = (['in', 'out'] as const).map(
    (side) => [side, groupsOn(side, given) ?? groupsOn(side, base)] as const,
  );
  return { ...given.groups, ...Object.fromEntries(sides.filter(([, groups]) => groups)) };
}

/** What `given` leaves unsaid stays as in `base`: each option, and each side of `groups`. */
export function inheritRestrictions(base: Restrictions, given: Restrictions): Restrictions {
  const { only = base.only, since = base.since, until = base.until } = given;
  const all = { only, groups: inheritedGroups(base, given), since, until };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** Equal for options that restrict a side in the same way. Empty if they leave it open. */
export function restrictionOn(side: Side, options: Restrictions): string {
  const { only = side, since, until } = options;
  const parts = [only === side ? undefined : only, groupsOn(side, options), since, until];
  return parts.some((part) => part !== undefined) ? JSON.stringify(parts) : '';
}
