import { fail, invalidType } from '@mapwright/core/running';

/** The table's content stays out of messages as the input does: either may be secret. */
export function notInTable(hint = ''): unknown {
  return fail('not_in_table', `is not in the lookup table${hint && ` (${hint})`}`);
}

export function ambiguousValue(count: number): unknown {
  const cure = 'a Dictionary with aliases says which one to write';
  return fail('ambiguous_value', `has ${count} keys in the lookup table; ${cure}`, { count });
}

/** `invalid_type` where the table has members, and none of the value's kind. */
export function wrongKindAmong(
  members: Iterable<unknown>,
  value: unknown,
  formOf = (member: unknown): unknown => member,
): unknown {
  const kinds = new Set<string>();
  for (const member of members) {
    const kind = typeof formOf(member);
    if (kind === typeof value) return undefined;
    kinds.add(kind);
  }
  return kinds.size > 0 ? invalidType([...kinds].join(' or '), value) : undefined;
}
