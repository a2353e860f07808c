/** The documented meaning of `only`, `groups`, `since` and `until`, written apart from the product's. */

export type Side = 'in' | 'out';

export interface Limits {
  only?: Side;
  groups?: string[] | { in?: string[]; out?: string[] };
  since?: number;
  until?: number;
}

export interface Call {
  groups?: string[];
  version?: number;
  source?: string;
}

export const GROUPS = ['staff', 'admin'];
export const SOURCE = 'crm';

/** For each option, and each side of `groups`, the last statement that names it counts. */
export function allows(statements: Limits[], side: Side, call: Call) {
  const last = <Value>(read: (limits: Limits) => Value | undefined) =>
    statements
      .map(read)
      .filter((value) => value !== undefined)
      .at(-1);
  const only = last((limits) => limits.only) ?? side;
  const since = last((limits) => limits.since) ?? -Infinity;
  const until = last((limits) => limits.until) ?? Infinity;
  const groups = last(({ groups }) => (Array.isArray(groups) ? groups : groups?.[side]));
  return (
    only === side &&
    (!groups || groups.some((group) => call.groups?.includes(group))) &&
    (call.version === undefined || (since <= call.version && call.version < until))
  );
}
