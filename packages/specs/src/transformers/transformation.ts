import type { Transformer } from '@mapwright/core/declaring';
import { asCallback, chain, convertingTo, forEachItem, guard } from '@mapwright/core/running';
import type { NamedTransformer } from './define-transformer.ts';

/** One step of a spec, as callbacks for a field. Without `inverse` it is one-way. */
export interface Transformation {
  readonly callback: Transformer;
  readonly inverse?: Transformer | 'identity' | undefined;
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

export function eachItem(steps: readonly Transformation[]): Transformation {
  const inverse = inverseOf(steps);
  return {
    callback: forEachItem(chain(steps.map(({ callback }) => callback))),
    inverse: typeof inverse === 'function' ? forEachItem(inverse) : inverse,
  };
}

/** Converts to a type in the middle of a list of transformers, within the same call. */
export function toType(type: unknown): Transformation {
  return { callback: convertingTo(type, 'in'), inverse: convertingTo(type, 'out') };
}
