import type { Transformer } from '../contracts/field-options.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import { andThen } from '../issues/halt.ts';
import type { StepName } from './callback-name.ts';
import {
  asCallback,
  keysReadBy,
  makerOf,
  reverserStep,
  transformerStep,
} from './callback-steps.ts';
import { invalidType } from './failures.ts';
import { convertEach } from './items.ts';

/** A registered function gets a reverser's parameters where it stands as one. */
function stepOf(callback: Transformer, name: StepName, key: string): StepFunction {
  return (name.role === 'reverser' ? reverserStep : transformerStep)(callback as never, name, key);
}

/** The callbacks as one, left to right. */
export function chain(callbacks: readonly Transformer[]): Transformer {
  if (callbacks.length === 1) return callbacks[0]!;
  return asCallback({
    reads: keysReadBy(callbacks),
    make(name, key): StepFunction {
      const steps = callbacks.map(
        (callback) => [stepOf(callback, name, key), makerOf(callback)?.runsOnEmpty] as const,
      );
      return (value, ...rest) =>
        steps.reduce(
          (result, [step, runsOnEmpty]) =>
            andThen(result, (given) =>
              given == null && !runsOnEmpty ? given : step(given, ...rest),
            ),
          value,
        );
    },
    runsOnEmpty: callbacks.some((callback) => makerOf(callback)?.runsOnEmpty),
  });
}

export function forEachItem(callback: Transformer): Transformer {
  const runsOnEmpty = makerOf(callback)?.runsOnEmpty;
  return asCallback({
    reads: keysReadBy(callback),
    make(name, key): StepFunction {
      const step = stepOf(callback, name, key);
      return (items, depth, call, source, target) => {
        if (!Array.isArray(items)) return items == null ? items : invalidType('array', items);
        const convertAt = (at: number): unknown =>
          items[at] == null && !runsOnEmpty
            ? items[at]
            : step(items[at], depth, call, source, target);
        return convertEach(items.length, convertAt, call);
      };
    },
  });
}
