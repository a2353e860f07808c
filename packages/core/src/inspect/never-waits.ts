import type { AsyncRuntime } from '../contracts/call.ts';
import { Halt } from '../issues/halt.ts';
import { abandon } from '../runtime/callbacks.ts';

/** `check` is sync, so a field is left out from its first promise on. */
export const NEVER_WAITS: AsyncRuntime = {
  wait(promise) {
    abandon(promise);
    return new Halt([]);
  },
  convertRest: () => new Halt([]),
  enter: (call) => call,
};
