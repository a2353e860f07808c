import { isObject, kindOf } from '@mapwright/core/values';
import type { Budget } from '../limits/budget.ts';
import type { Join } from './draft.ts';
import { interleave } from './interleave.ts';

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** The result of a `--concat` or `--zipperMerge`. */
export function join(
  base: unknown,
  added: unknown,
  { kind, place }: Join<unknown>,
  budget: Budget,
): unknown {
  for (const side of [base, added])
    if (isObject(side) && !Array.isArray(side))
      place.fail(`--${kind} joins arrays, text, numbers, booleans and null, got ${kindOf(side)}`);
  if (Array.isArray(base) || Array.isArray(added)) {
    // jrevolver's manual shows this result, so layouts count on it.
    if (kind === 'zipperMerge' && !Array.isArray(base)) return base;
    const lists = [itemsOf(base), itemsOf(added)];
    budget.spend(lists[0]!.length + lists[1]!.length, place);
    return kind === 'concat' ? lists.flat() : interleave(lists);
  }
  const [first, second] = [String(base), String(added)];
  budget.spendText(first.length + second.length, place);
  if (kind === 'concat') return first + second;
  budget.spend(first.length + second.length, place);
  return interleave([Array.from(first), Array.from(second)]).join('');
}
