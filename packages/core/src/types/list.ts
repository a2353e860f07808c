import type { ListNode, PlanNode } from '../plan/nodes.ts';
import type { ItemPolicy } from '../runtime/items.ts';
import type { TypeContext, ValueTypeDefinition } from './type.ts';

export function itemPolicy(item: PlanNode, context: TypeContext): ItemPolicy {
  return {
    expected: item.expected,
    nullable: context.nullableItems || context.direction === 'out',
  };
}

export function planList(itemType: unknown, context: TypeContext): PlanNode {
  const item = context.plan(itemType);
  const wraps = context.direction === 'in' && !context.strict;
  const list: ListNode = {
    kind: 'list',
    expected: 'array',
    item,
    policy: itemPolicy(item, context),
    wraps,
    skipsBlank: wraps && !!item.skipsBlank,
  };
  return context.planRows(list, itemType);
}

export function listOf(itemType: unknown): ValueTypeDefinition {
  return {
    kind: 'list',
    name: 'Array',
    parts: [itemType],
    plan: (context) => planList(itemType, context),
    jsonSchema: (context) => ({ type: 'array', items: context.item(itemType) }),
  };
}
