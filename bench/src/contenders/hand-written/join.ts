import type { Json } from '../../records.ts';
import { number, text } from './checks.ts';

class Owner {
  id: unknown;
  name!: string;
}
class Child {
  id: unknown;
  label!: string;
  amount!: number;
}
class Parent {
  id: unknown;
  title!: string;
  owner!: Owner | null;
  children!: Child[];
}

export function joinTables(
  { parents, children, owners }: Json,
  key: (value: unknown) => unknown,
): Parent[] {
  const ownersById = new Map<unknown, Owner>();
  for (const row of owners) {
    const owner = new Owner();
    owner.id = key(row.id);
    owner.name = text(row.name);
    ownersById.set(row.id, owner);
  }
  const childrenByParent = new Map<unknown, Child[]>();
  for (const row of children) {
    const child = new Child();
    child.id = key(row.id);
    child.label = text(row.label);
    child.amount = number(row.amount);
    const siblings = childrenByParent.get(row.parent_id);
    if (siblings) siblings.push(child);
    else childrenByParent.set(row.parent_id, [child]);
  }
  return parents.map((row: Json) => {
    const parent = new Parent();
    parent.id = key(row.id);
    parent.title = text(row.title);
    parent.owner = ownersById.get(row.owner_id) ?? null;
    parent.children = childrenByParent.get(row.id) ?? [];
    return parent;
  });
}
