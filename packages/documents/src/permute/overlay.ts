import type { Budget } from '../limits/budget.ts';
import {
  CONTEXT,
  type Draft,
  DRAFT_STEPS,
  hasValue,
  type Member,
  type ObjectDraft,
} from './draft.ts';
import { interleave } from './interleave.ts';

/** What lies on top: the including object, a file included with OVERRIDES, or one option of a map. */
export type Upper = 'own' | 'included' | 'option';

/** Pairs up the members of two objects. Their filters and labels add up. */
export function mergeObjects(
  base: ObjectDraft,
  over: ObjectDraft,
  merge: (base: Member, over: Member) => Member,
  budget: Budget,
): ObjectDraft {
  const members = new Map(base.members);
  for (const [name, member] of over.members) {
    const below = members.get(name);
    members.set(name, below ? merge(below, member) : member);
  }
  const excluded = [...base.excluded, ...over.excluded];
  const allowed = [...base.allowed, ...over.allowed];
  const labels = [...(base.labels ?? []), ...(over.labels ?? [])];
  budget.spend(
    DRAFT_STEPS * (1 + members.size) + excluded.length + allowed.length + labels.length,
    over.place,
  );
  return { kind: 'object', members, excluded, allowed, labels, place: over.place };
}

function overlay(base: Draft, over: Draft, upper: Upper, budget: Budget): Draft {
  budget.spend(1, over.place);
  if (base.kind === 'object' && over.kind === 'object')
    return mergeObjects(
      base,
      over,
      (below, above) => overlayMember(below, above, upper, budget),
      budget,
    );
  if (base.kind !== 'list' || over.kind !== 'list') return over;
  budget.spend(base.items.length + over.items.length, over.place);
  return { ...over, items: [...over.items, ...base.items.slice(over.items.length)] };
}

/** `over` as it is, with the concats and zipper merges of both that still apply. */
export function replaceMember(base: Member, over: Member, upper: Upper): Member {
  const kept = hasValue(over) ? over : base;
  if (upper === 'own') return { ...kept, joins: [...over.joins, ...base.joins] };
  return hasValue(over) ? over : { ...kept, joins: [...base.joins, ...over.joins] };
}

export function overlayMember(base: Member, over: Member, upper: Upper, budget: Budget): Member {
  budget.spend(base.joins.length + over.joins.length, over.place);
  const replaced = replaceMember(base, over, upper);
  // An include replaces a map, whereas an option is laid over each of its values.
  if (!hasValue(base) || !hasValue(over) || (upper !== 'option' && base.maps.length > 0))
    return replaced;
  let lowers = optionsOf(base, budget);
  if (upper === 'option') lowers = lowers.flatMap((lower) => variantsOf(lower, budget));
  const options = optionsOf(over, budget).flatMap((option) => [
    ...new Set(lowers.map((lower) => overlay(lower, option, upper, budget))),
  ]);
  return over.maps.length === 0 && options.length === 1
    ? { ...replaced, value: options[0] }
    : { ...replaced, value: undefined, maps: [options] };
}

/** The values that a property takes. A plain value beside a map lies under each option. */
export function optionsOf({ value, maps, place }: Member, budget: Budget): Draft[] {
  if (maps.length === 0) return value ? [value] : [];
  const options = interleave(maps);
  if (options.length === 0) place.fail('a map needs at least one value');
  budget.spend(options.length, place);
  return value ? options.map((option) => overlay(value, option, 'option', budget)) : options;
}

/** One object for each option of its current-context map. */
export function variantsOf(draft: Draft, budget: Budget): Draft[] {
  const context = draft.kind === 'object' && draft.members.get(CONTEXT);
  if (!context) return [draft];
  const members = new Map(draft.members);
  members.delete(CONTEXT);
  const rest = { ...draft, members };
  const isEmpty = members.size + draft.excluded.length + draft.allowed.length === 0;
  return optionsOf(context, budget).flatMap((option) => {
    if (option.kind === 'object')
      return variantsOf(overlay(rest, option, 'option', budget), budget);
    if (!isEmpty) option.place.fail('must be an object, to be merged with the keys around the map');
    return { ...option, labels: [...(draft.labels ?? []), ...(option.labels ?? [])] };
  });
}
