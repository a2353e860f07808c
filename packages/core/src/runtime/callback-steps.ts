import type { Condition, Reverser, Transformer } from '../contracts/field-options.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import type { StepName } from './callback-name.ts';
import { guard } from './callbacks.ts';

const STEP = Symbol.for('mapwright.step');

/** A callback that is not users' code, such as an expression. It brings its own step, which sees the whole call. */
export interface StepMaker {
  /** `key` is the name of the field that it runs for. */
  readonly make: (name: StepName, key: string) => StepFunction;
  /** The source keys that it reads, which are therefore not unknown. */
  readonly reads?: readonly string[] | undefined;
  /** As a transformer, it also runs on absent and null values. */
  readonly runsOnEmpty?: boolean | undefined;
  /** As a transformer, it gets the value as it was sent, and the field's type gets its result. */
  readonly comesFirst?: boolean | undefined;
  /** As a reverser, it need not give a value of the field's type. */
  readonly givesAnyKind?: boolean | undefined;
}

/** Passes a maker off as a function, which is what options take. `direct` is for a caller outside a plan. */
export function asCallback(maker: StepMaker, direct?: (...given: never[]) => unknown): () => never {
  const callback = (...given: never[]): never => {
    if (direct) return direct(...given) as never;
    throw new TypeError('Only Mapwright can run this callback.');
  };
  return Object.assign(callback, { [STEP]: maker });
}

export function makerOf(callback: unknown): StepMaker | undefined {
  return (callback as { [STEP]?: StepMaker } | undefined)?.[STEP];
}

export function keysReadBy(...callbacks: unknown[]): string[] {
  return callbacks.flat().flatMap((callback) => makerOf(callback)?.reads ?? []);
}

export function transformerStep(run: Transformer, name: StepName, key: string): StepFunction {
  return (
    makerOf(run)?.make(name, key) ??
    guard(name, (value, source, target, call) => run(value, source, target, call.context))
  );
}

export function reverserStep(run: Reverser, name: StepName, key: string): StepFunction {
  return (
    makerOf(run)?.make(name, key) ??
    guard(name, (value, instance, _output, call) => run(value, instance, call.context))
  );
}

/** For a callback that is given the source and no value: `when` and `compute`. */
export function sourceStep(run: Condition, name: StepName, key: string): StepFunction {
  return (
    makerOf(run)?.make(name, key) ??
    guard(name, (_value, source, target, call) => run(source, target, call.context))
  );
}
