/** The first item of each list, then the second of each, until the longest ends. */
export function interleave<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = [];
  for (let index = 0, left = lists; left.length > 0; index++) {
    left = left.filter((list) => index < list.length);
    for (const list of left) items.push(list[index]!);
  }
  return items;
}
