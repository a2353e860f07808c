import type { Budget } from '../limits/budget.ts';
import type { IncludeMode } from './directives.ts';
import { type Draft, hasValue, type Member, type ObjectDraft } from './draft.ts';
import { interleave } from './interleave.ts';
import { mergeObjects, overlayMember, replaceMember, type Upper } from './overlay.ts';

function listsOf({ value, maps }: Member, zips: boolean): (readonly Draft[])[] {
  if (!value) return [...maps];
  // In a zipper, a plain array counts as a list of options.
  return [zips && value.kind === 'list' ? value.items : [value], ...maps];
}

/** Both sides' values become the options of one map. */
function permuteMember(included: Member, own: Member, budget: Budget): Member {
  const joined = replaceMember(included, own, 'own');
  budget.spend(joined.joins.length, own.place);
  if (!hasValue(included) || !hasValue(own)) return joined;
  const zips = included.zips || own.zips;
  const lists = [...listsOf(included, zips), ...listsOf(own, zips)];
  const options = zips ? interleave(lists) : lists.flat();
  budget.spend(options.length, own.place);
  return { ...joined, value: undefined, maps: [options], zips };
}

/** An object with an included file merged into it. */
export function combine(
  own: ObjectDraft,
  included: ObjectDraft,
  mode: IncludeMode,
  budget: Budget,
): ObjectDraft {
  const [base, over, upper]: [ObjectDraft, ObjectDraft, Upper] =
    mode === 'OVERRIDES' ? [own, included, 'included'] : [included, own, 'own'];
  const merge = (below: Member, above: Member): Member => {
    if (mode === 'PERMUTE') return permuteMember(below, above, budget);
    if (above.value?.kind === 'object') return overlayMember(below, above, upper, budget);
    budget.spend(below.joins.length + above.joins.length, above.place);
    return replaceMember(below, above, upper);
  };
  return { ...mergeObjects(base, over, merge, budget), place: own.place };
}
