import type { Key } from './keys.ts';

export const NO_ROW = -1;

/** A hash index from keys to rows. The rows of one key form a chain, so no key needs an array. */
export class RowIndex {
  /** Small whole numbers, which most keys are, need no hashing. Holds each row plus one. */
  readonly #byNumber: Int32Array;
  readonly #byOther = new Map<Key, number>();
  #next: Int32Array;

  constructor(expectedRows: number) {
    this.#byNumber = new Int32Array(expectedRows * 2 + 8);
    this.#next = new Int32Array(expectedRows);
  }

  first(key: Key): number {
    const byNumber = this.#byNumber;
    if (typeof key === 'number' && key >>> 0 === key && key < byNumber.length)
      return byNumber[key]! - 1;
    return this.#byOther.get(key) ?? NO_ROW;
  }

  next(row: number): number {
    return this.#next[row]!;
  }

  /** Puts a row in front of those that have its key, and gives the one that was first. */
  prepend(key: Key, row: number): number {
    if (row >= this.#next.length) {
      const longer = new Int32Array(row * 2 + 1);
      longer.set(this.#next);
      this.#next = longer;
    }
    const previous = (this.#next[row] = this.first(key));
    const byNumber = this.#byNumber;
    if (typeof key === 'number' && key >>> 0 === key && key < byNumber.length)
      byNumber[key] = row + 1;
    else this.#byOther.set(key, row);
    return previous;
  }
}
