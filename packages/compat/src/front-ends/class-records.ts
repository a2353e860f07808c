import {
  dropCachedPlans,
  prototypeChain,
  remember,
  sharedBetweenCopies,
} from '@mapwright/core/values';
import { memberOf } from '@mapwright/decorators/internal';

/** What one library's decorators have recorded, apart from Mapwright's own models and every other library. */
export interface ClassRecords<Entry> {
  /** The list to add to, for a prototype or for the metadata that standard decorators get. */
  open(owner: object): Entry[];
  of(owner: object): readonly Entry[] | undefined;
  /** The entries of a class and its ancestors, base first. Undefined if none of them is decorated. */
  inherited(prototype: object): Entry[] | undefined;
}

function metadataAt(prototype: object): object | undefined {
  const { constructor } = prototype;
  return Object.hasOwn(prototype, 'constructor') && Object.hasOwn(constructor, Symbol.metadata)
    ? (constructor[Symbol.metadata] ?? undefined)
    : undefined;
}

export function classRecords<Entry>(library: string): ClassRecords<Entry> {
  const { byOwner, inUse } = sharedBetweenCopies(`records.${library}`, {
    byOwner: new WeakMap<object, Entry[]>(),
    inUse: new WeakSet(),
  });
  return {
    open(owner) {
      if (inUse.delete(owner)) dropCachedPlans();
      return remember(byOwner, owner, () => []);
    },
    of: (owner) => byOwner.get(owner),
    inherited(prototype) {
      const chain = prototypeChain(prototype).reverse();
      for (const each of chain) inUse.add(each);
      const lists = chain
        .flatMap((each) => [byOwner.get(metadataAt(each)!), byOwner.get(each)])
        .filter((list) => !!list);
      return lists.length > 0 ? lists.flat() : undefined;
    },
  };
}

/** Where a property decorator of either kind stands. Both libraries ignore static members. */
export function decoratedProperty(
  target: unknown,
  context: unknown,
): { readonly owner: object; readonly name: string | symbol } | undefined {
  const member = memberOf(target, typeof context === 'number' ? String(context) : context);
  if (member.access)
    throw new TypeError(
      `${String(member.name)} is private, and only the decorators of 'mapwright' itself can map it.`,
    );
  return member.isStatic ? undefined : member;
}
