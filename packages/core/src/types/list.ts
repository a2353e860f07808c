import type { ItemPolicy, ListNode, PlanNode } from '../contracts/nodes.ts';
import type { TypeContext, ValueTypeDefinition } from '../contracts/type-definition.ts';
import { drain, itemsOf } from '../runtime/read-items.ts';
import { isSet } from '../values/built-ins.ts';
import { isCollection } from '../values/lists.ts';

export function itemPolicy(item: PlanNode, context: TypeContext): ItemPolicy {
  return {
    expected: item.expected,
    nullable: context.nullableItems || context.direction === 'out',
  };
}

/** What counts as a list beside an array. It gives undefined for anything else. */
export function listReader({ direction, strict }: TypeContext): ListNode['itemsOf'] {
  if (direction === 'in' && strict) return () => undefined;
  if (direction !== 'check') return itemsOf;
  // `validate` converts nothing and uses nothing up, but an ORM's collection is its kind of array.
  return (value) =>
    isCollection(value) && !isSet(value) && !('next' in value) ? drain(value) : undefined;
}

/** A model or a Set may be iterable, and is one item all the same where the items are such. */
function isOneItem(item: PlanNode, value: unknown): boolean {
  if (item.kind !== 'model') return item.kind === 'composite' && !!item.isOwn?.(value);
  return !!item.model.target && value instanceof item.model.target;
}

export function planList(itemType: unknown, context: TypeContext): PlanNode {
  const item = context.plan(itemType);
  const wraps = context.direction === 'in' && !context.strict;
  const read = listReader(context);
  const list: ListNode = {
    kind: 'list',
    expected: 'array',
    item,
    policy: itemPolicy(item, context),
    wraps,
    itemsOf: (value) => (isOneItem(item, value) ? undefined : read(value)),
    skipsBlank:
      wraps &&
      (!!item.skipsBlank || (context.isOptional && item.kind === 'scalar' && !!item.isCodec)),
  };
  return context.planRows(list, itemType);
}

export function listOf(itemType: unknown): ValueTypeDefinition {
  return {
    kind: 'list',
    form: 'array',
    name: 'Array',
    parts: [itemType],
    plan: (context) => planList(itemType, context),
  };
}
