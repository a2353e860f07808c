import { remember } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import { findNamed } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
import { type Draft, hasValue, type Member, type ObjectDraft } from './draft.ts';
import { optionsOf, variantsOf } from './overlay.ts';
import type { Plan } from './plan.ts';

function productOf(parts: readonly Plan[]): number {
  return parts.reduce((count, part) => count * part.count, 1);
}

function choiceOf(given: readonly Plan[], place: Place): Plan {
  const seen = new Set<unknown>();
  const options = given.filter(
    (option) => option.kind !== 'value' || seen.size < seen.add(option.value).size,
  );
  if (options.length === 1) return options[0]!;
  let count = 0;
  const starts = options.map((option) => {
    const start = count;
    count += option.count;
    return start;
  });
  return { kind: 'choice', options, starts, count, place };
}

/** Turns drafts into plans. A draft that many options share is planned once. */
export class Planner {
  private readonly plans = new Map<Draft, Plan>();
  private readonly labelled: ReadonlyMap<string, Plan[]>;

  constructor(
    labels: Iterable<string>,
    private readonly budget: Budget,
  ) {
    this.labelled = new Map(Array.from(labels, (label) => [label, []]));
  }

  plan(draft: Draft): Plan {
    this.budget.spend(1, draft.place);
    return remember(this.plans, draft, () => {
      const variants = variantsOf(draft, this.budget).map((variant) => {
        const plan = this.variant(variant);
        for (const label of variant.labels ?? []) this.labelled.get(label)!.push(plan);
        return plan;
      });
      return variants.length === 1 ? variants[0]! : choiceOf(variants, draft.place);
    });
  }

  private all(drafts: readonly Draft[]): Plan[] {
    return drafts.map((draft) => this.plan(draft));
  }

  private variant(draft: Draft): Plan {
    const { place } = draft;
    switch (draft.kind) {
      case 'value':
        return { kind: 'value', value: draft.value, count: 1, place };
      case 'reference': {
        const targets = findNamed('--mapKey', draft.label, this.labelled, place);
        return { kind: 'reference', targets, count: 1, place };
      }
      case 'list': {
        const parts = this.all(draft.items);
        return { kind: 'list', parts, count: productOf(parts), place };
      }
      case 'object':
        return this.object(draft);
    }
  }

  private object(draft: ObjectDraft): Plan {
    const members = [...draft.members];
    const rank = (at: number): number => Math.sign(members[at]![1].maps.length);
    const parts = members.map(([, member]) => this.member(member));
    return {
      kind: 'object',
      keys: members.map(([key]) => key as string),
      parts,
      order: [...members.keys()].sort((first, second) => rank(first) - rank(second)),
      excluded: this.all(draft.excluded),
      allowed: this.all(draft.allowed),
      count: productOf(parts),
      place: draft.place,
    };
  }

  private member(member: Member): Plan {
    const { place } = member;
    const parts = this.all(member.joins.map((join) => join.operand));
    if (hasValue(member)) parts.unshift(choiceOf(this.all(optionsOf(member, this.budget)), place));
    if (parts.length === 1) return parts[0]!;
    const joins = member.joins.slice(1 - parts.length);
    return { kind: 'join', parts, joins, count: productOf(parts), place };
  }
}
