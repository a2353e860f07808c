import type { Key } from './keys.ts';

export const NO_ROW = -1;

function withRoomFor(index: number, array: Int32Array): Int32Array {
  if (index < array.length) return array;
  const longer = new Int32Array(index * 2 + 1);
  longer.set(array);
  return longer;
}

/** A hash index from keys to rows. The rows of one key form a chain, so no key needs an array. */
export class RowIndex {
  /** Whole numbers below this, which most keys are, are their own slot and need no hashing. */
  readonly #directSlots: number;
  readonly #hashedSlots = new Map<Key, number>();
  /** The first row of each slot, plus one. */
  #heads: Int32Array;
  #next: Int32Array;

  constructor(expectedRows: number) {
    this.#directSlots = expectedRows * 2 + 8;
    this.#heads = new Int32Array(this.#directSlots);
    this.#next = new Int32Array(expectedRows);
  }

  #slotOf(key: Key): number | undefined {
    const isDirect = typeof key === 'number' && key >>> 0 === key && key < this.#directSlots;
    return isDirect ? key : this.#hashedSlots.get(key);
  }

  #addSlot(key: Key): number {
    const slot = this.#directSlots + this.#hashedSlots.size;
    this.#hashedSlots.set(key, slot);
    this.#heads = withRoomFor(slot, this.#heads);
    return slot;
  }

  first(key: Key): number {
    const slot = this.#slotOf(key);
    return slot === undefined ? NO_ROW : this.#heads[slot]! - 1;
  }

  next(row: number): number {
    return this.#next[row]!;
  }

  /** Puts a row in front of those that have its key, and gives the one that was first. */
  prepend(key: Key, row: number): number {
    const slot = this.#slotOf(key) ?? this.#addSlot(key);
    const previous = this.#heads[slot]! - 1;
    if (row >= this.#next.length) this.#next = withRoomFor(row, this.#next);
    this.#next[row] = previous;
    this.#heads[slot] = row + 1;
    return previous;
  }
}
