import { isThenable, type Unchecked } from '@mapwright/core/values';
import { failCustom } from '../functions/call-custom.ts';
import { copyValue } from '../values/copy.ts';
import type { Machine } from './machine.ts';
import { readOperand, readPointer } from './operands.ts';
import type { Operation } from './operations.ts';

/** The `this` of a custom instruction. */
interface TapeAccess {
  /** The value of an argument: a literal, or what a pointer leads to. */
  load(operand: string): unknown;
  /** Writes a copy of the value, as `store` would. */
  store(pointer: string, value: unknown): void;
}

/**
 * Changes `state` in place, and gets its arguments as they are written. A number other than 0
 * asks to wait that many milliseconds and to be run again.
 */
export type TapeInstruction = (this: TapeAccess, state: Unchecked, ...args: string[]) => unknown;

function accessTo(machine: Machine): TapeAccess {
  const { budget, place } = machine;
  return {
    load: (operand) => machine.load(readOperand(operand, place)),
    store: (pointer, value) =>
      machine.store(readPointer(pointer, place), copyValue(value, budget, place)),
  };
}

/** The statement gives the milliseconds to wait, or 0, or a promise of either. */
export function customOperation(name: string, instruction: TapeInstruction): Operation {
  return (fields, machine) => {
    const { place, state } = machine;
    const access = accessTo(machine);
    const delayFrom = (result: unknown): number =>
      typeof result === 'number' && result ? Math.max(result, 1) : 0;
    const fail = (cause: unknown): never => failCustom(name, cause, place);
    return () => {
      let result: unknown;
      try {
        result = instruction.call(access, state, ...fields);
      } catch (cause) {
        fail(cause);
      }
      return isThenable(result) ? Promise.resolve(result).then(delayFrom, fail) : delayFrom(result);
    };
  };
}
