import type { Entry } from '../entry.ts';

/** How far ahead a value's meaning is looked for. */
const MAX_RECORDS = 10_000;
const MAX_BYTES = 8_000_000;

/** Batches in order, of which the next ones can be looked at early. */
export class LookAhead {
  readonly #held: { batch: Entry[]; bytes: number }[] = [];
  /** Met while looking ahead, and thrown when its turn comes. */
  readonly #faults: unknown[] = [];
  #heldBytes = 0;

  constructor(
    private readonly batches: AsyncIterator<Entry[], void>,
    private readonly bytesRead: () => number,
  ) {}

  async next(): Promise<Entry[] | undefined> {
    if (this.#held.length === 0) await this.#hold();
    const first = this.#held.shift();
    if (!first && this.#faults.length > 0) throw this.#faults[0];
    this.#heldBytes -= first?.bytes ?? 0;
    return first?.batch;
  }

  /** The rest of the current batch, and then the batches after it as far as the limits allow. */
  async *from(rest: Entry[]): AsyncGenerator<Entry[], void, undefined> {
    let left = MAX_RECORDS;
    for (let at = 0, batch: Entry[] | undefined = rest; batch; batch = this.#held[at++]?.batch) {
      yield batch.slice(0, left);
      if ((left -= batch.length) <= 0) return;
      if (at === this.#held.length && this.#heldBytes < MAX_BYTES) await this.#hold();
    }
  }

  async #hold(): Promise<void> {
    const before = this.bytesRead();
    try {
      const { value: batch } = await this.batches.next();
      if (!batch) return;
      const bytes = this.bytesRead() - before;
      this.#held.push({ batch, bytes });
      this.#heldBytes += bytes;
    } catch (fault) {
      this.#faults.push(fault);
    }
  }
}
