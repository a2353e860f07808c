import type { Transformer } from '@mapwright/core/declaring';
import {
  andThen,
  asCallback,
  convertEach,
  type Direction,
  guard,
  invalidType,
  keysReadBy,
  makerOf,
  nestedConverter,
  reverserStep,
  type StepFunction,
  type StepName,
  transformerStep,
} from '@mapwright/core/running';
import type { NamedTransformer } from './define-transformer.ts';

/** One step of a spec, as callbacks for a field. Without `inverse` it is one-way. */
export interface Transformation {
  readonly callback: Transformer;
  readonly inverse?: Transformer | 'identity' | undefined;
}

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

/** What undoes all of the steps, if each can be undone. */
export function inverseOf(steps: readonly Transformation[]): Transformation['inverse'] {
  if (!steps.every(({ inverse }) => inverse)) return undefined;
  const undoing = steps.flatMap(({ inverse }) => (typeof inverse === 'function' ? [inverse] : []));
  return undoing.length > 0 ? chain(undoing.reverse()) : 'identity';
}

export function withArguments(
  { transform, reverse, always }: Omit<NamedTransformer, 'args'>,
  args: unknown,
): Transformation {
  const callback = asCallback({
    runsOnEmpty: always,
    make: (name) =>
      guard(name, (value, source, target, call) =>
        transform(value, args, source, target, call.context),
      ),
  });
  if (typeof reverse !== 'function') return { callback, inverse: reverse };
  const inverse = asCallback({
    make: (name) =>
      guard(name, (value, instance, _output, call) => reverse(value, args, instance, call.context)),
  });
  return { callback, inverse };
}

function forEachItem(callback: Transformer): Transformer {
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

export function eachItem(steps: readonly Transformation[]): Transformation {
  const inverse = inverseOf(steps);
  return {
    callback: forEachItem(chain(steps.map(({ callback }) => callback))),
    inverse: typeof inverse === 'function' ? forEachItem(inverse) : inverse,
  };
}

/** Converts to a type in the middle of a list of transformers, within the same call. */
export function toType(type: unknown): Transformation {
  const facing = (direction: Direction): Transformer =>
    asCallback({
      make(): StepFunction {
        const convert = nestedConverter(type, direction);
        return (value, depth, call) => (value == null ? value : convert(value, depth, call));
      },
    });
  return { callback: facing('in'), inverse: facing('out') };
}
