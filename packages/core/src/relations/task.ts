import { type Halt, isPending, whenSettled } from '../issues/halt.ts';

/** Work that yields results which may be pending, and gets each back once it has settled. */
export type Task<Result = Halt | undefined> = Generator<unknown, Result, unknown>;

/** Runs a task in a loop, so that its length is not limited by the stack. It stays sync if it can. */
export function drive(task: Task<unknown>, input?: unknown): unknown {
  let step = task.next(input);
  while (!step.done) {
    if (isPending(step.value)) return whenSettled(step.value, (settled) => drive(task, settled));
    step = task.next(step.value);
  }
  return step.value;
}
