/**
 * A list that is cheap to change at its end, and near where it was last changed. An array would
 * move all later items for each statement that a tape inserts.
 */
export class GapList<Item> {
  private readonly before: Item[] = [];
  /** Last item first. */
  private after: Item[] = [];

  constructor(private appended: Item[]) {}

  get length(): number {
    return this.before.length + this.after.length + this.appended.length;
  }

  at(index: number): Item | undefined {
    const { before, after } = this;
    if (index < before.length) return before[index];
    const beyond = index - before.length - after.length;
    return beyond < 0 ? after[-beyond - 1] : this.appended[beyond];
  }

  /** How many items a splice at that position has to move. */
  distanceTo(start: number): number {
    return start === this.length ? 0 : Math.abs(start - this.before.length);
  }

  /** `start` and `count` must lie within the list. Gives the items that were removed. */
  splice(start: number, count: number, items: readonly Item[]): Item[] {
    if (start === this.length) {
      for (const item of items) this.appended.push(item);
      return [];
    }
    while (this.before.length > start) this.after.push(this.before.pop()!);
    while (this.before.length < start + count) this.before.push(this.takeNext());
    const removed = count > 0 ? this.before.splice(start) : [];
    for (const item of items) this.before.push(item);
    return removed;
  }

  private takeNext(): Item {
    if (this.after.length === 0) [this.after, this.appended] = [this.appended.reverse(), []];
    return this.after.pop()!;
  }
}
