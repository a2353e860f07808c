import { countOf } from './messages.ts';

/** Short work would only flicker. */
const DELAY = 500;
const INTERVAL = 100;
const WIDTH = 24;

/** A bar on stderr, if that is a terminal. Without a total it shows the amounts alone. */
export class Progress {
  bytes = 0;
  records = 0;
  #due = performance.now() + DELAY;
  #isShown = false;

  constructor(
    private readonly totalBytes: number | undefined,
    private readonly isWanted = true,
  ) {
    // Such as by Ctrl-C.
    process.once('exit', () => this.clear());
  }

  draw(): void {
    if (!this.isWanted || !process.stderr.isTTY || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    this.#isShown = true;
    const share = this.totalBytes ? Math.min(1, this.bytes / this.totalBytes) : undefined;
    const bar =
      share === undefined
        ? ''
        : `[${'#'.repeat(share * WIDTH).padEnd(WIDTH, '-')}] ${Math.floor(share * 100)}%  `;
    const line = `${bar}${(this.bytes / 1e6).toFixed(1)} MB, ${countOf(this.records, 'record')}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  /** To be called before anything else is printed. */
  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}
