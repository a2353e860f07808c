import { remember } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { findNamed } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
import { type Draft, hasValue, type Member, type ObjectDraft } from './draft.ts';
import { optionsOf, variantsOf } from './overlay.ts';
import type { Factor, Plan, Property } from './plan.ts';

/** The last changes fastest. */
function productOf(plans: readonly Plan[]): { factors: Factor[]; count: number } {
  let count = 1;
  const factors = [...plans].reverse().map((plan) => {
    const stride = count;
    count *= plan.count;
    return { plan, stride };
  });
  return { factors: factors.reverse(), count };
}

/** The keys that patterns look at, or undefined if one of them needs the whole object. */
function keysTestedBy(patterns: readonly Plan[], budget: Budget): Set<string> | undefined {
  const keys = new Set<string>();
  for (const pattern of patterns.flatMap((one) => (one.kind === 'choice' ? one.options : one))) {
    if (pattern.kind !== 'object') return undefined;
    budget.spend(1 + pattern.properties.length, pattern.place);
    for (const { key } of pattern.properties) keys.add(key);
  }
  return keys;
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
      case 'list':
        return { kind: 'list', ...productOf(this.all(draft.items)), place };
      case 'object':
        return this.object(draft);
    }
  }

  private object(draft: ObjectDraft): Plan {
    const members = [...draft.members];
    const { factors, count } = productOf(members.map(([, member]) => this.member(member)));
    // Mapped keys come last, as in jrevolver: the order of keys is part of a default name.
    const rank = ({ key }: Property): number => Math.sign(draft.members.get(key)!.maps.length);
    const properties = factors
      .map(({ plan, stride }, at) => ({ plan, stride, key: members[at]![0] as string }))
      .sort((first, second) => rank(first) - rank(second));
    const [excluded, allowed] = [this.all(draft.excluded), this.all(draft.allowed)];
    const tested = keysTestedBy([...excluded, ...allowed], this.budget);
    const deciding = properties.filter(
      ({ key, plan }) => plan.count > 1 || !tested || tested.has(key),
    );
    return { kind: 'object', properties, deciding, excluded, allowed, count, place: draft.place };
  }

  private member(member: Member): Plan {
    const { place } = member;
    const parts = this.all(member.joins.map((join) => join.operand));
    if (hasValue(member)) parts.unshift(choiceOf(this.all(optionsOf(member, this.budget)), place));
    if (parts.length === 1) return parts[0]!;
    const joins = member.joins.slice(1 - parts.length);
    return { kind: 'join', ...productOf(parts), joins, place };
  }
}
