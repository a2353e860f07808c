import type { AsyncRuntime, Call } from '../contracts/call.ts';
import { type Boxed, Halt, isPending, pending } from '../issues/halt.ts';
import { deriveCall } from './call.ts';
import { cycleIssue, fatal } from './failures.ts';

/** The waiting of one async call. */
export class AsyncCall implements AsyncRuntime {
  /** How many more items may start. Each list may always run one, so none starves. */
  #spare: number;
  #hasEnded = false;
  /** A failure that ends the call is on its way up, so no list should start anything new. */
  #isDoomed = false;

  constructor(concurrency = Infinity) {
    this.#spare = concurrency - 1;
  }

  /** After this, work that is still under way stops at its next promise. */
  end(): void {
    this.#hasEnded = true;
  }

  wait(promise: PromiseLike<unknown>, onRejected: (error: unknown) => Halt): Halt {
    const settled = Promise.resolve(promise).then(undefined, onRejected);
    return pending(
      settled.then((result) => (this.#hasEnded ? new Promise<Boxed>(() => {}) : [result])),
    );
  }

  convertRest(
    results: unknown[],
    first: number,
    convert: (index: number) => unknown,
    call: Call,
  ): Halt {
    const done = new Promise<Boxed>((resolve, reject) => {
      let next = first + 1;
      let running = 0;
      let issueCount = 0;
      const isCutShort = (): boolean => issueCount >= call.maxIssues;

      const track = (index: number, result: unknown): void => {
        if (!isPending(result)) {
          results[index] = result;
          if (!(result instanceof Halt)) return;
          issueCount += result.trail ? Infinity : result.issues.length;
          this.#isDoomed ||= !!result.trail;
          return;
        }
        results[index] = undefined;
        running++;
        result.promise
          .then(([settled]) => {
            if (--running > 0) this.#spare++;
            if (isCutShort()) return;
            track(index, settled);
            startMore();
          })
          .catch(reject);
      };

      const startMore = (): void => {
        // Shared references need a fixed order: who meets an object first decides who builds it.
        const hasRoom = (): boolean => running === 0 || (this.#spare > 0 && !call.references);
        while (next < results.length && !isCutShort() && !this.#isDoomed && hasRoom()) {
          // Taken first, since the item's own lists draw on the same spare places.
          const borrowed = running > 0 ? 1 : 0;
          const wereRunning = running;
          this.#spare -= borrowed;
          track(next, convert(next++));
          if (running === wereRunning) this.#spare += borrowed;
        }
        if ((running === 0 && next === results.length) || isCutShort()) resolve([results]);
      };

      track(first, results[first]);
      startMore();
    });
    return pending(done);
  }

  /** Items run side by side, so a cycle would fan out long before it reached the depth limit. */
  enter(call: Call, source: unknown, model: unknown, depth: number): Call | Halt {
    for (let above = call.ancestor; above; above = above.parent) {
      if (above.source !== source || above.model !== model) continue;
      return above.depth === depth ? call : fatal(cycleIssue());
    }
    return deriveCall(call, { ancestor: { source, model, depth, parent: call.ancestor } });
  }
}
