import type { Call } from '../contracts/call.ts';
import { type Hook, hookOf, MAPPED, MAPPING, REVERSED, REVERSING } from '../contracts/hooks.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Direction, StepFunction } from '../contracts/nodes.ts';
import { andThen } from '../issues/halt.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { guard } from '../runtime/callbacks.ts';
import type { Data } from '../values/records.ts';
import { shallowCopy } from '../values/shallow-copy.ts';

type Invocation = (hook: Hook, value: Data, source: Data, target: Data, call: Call) => unknown;

/** A stage that keeps its value unless the hook returns another. */
function hookStage(
  model: ModelDefinition,
  direction: Direction,
  symbol: symbol,
  invoke: Invocation,
): StepFunction | undefined {
  const hook = hookOf(model, symbol);
  if (!hook) return undefined;
  const run = guard(callbackName('hook', { owner: model.name, direction }), (...parameters) =>
    invoke(hook, ...parameters),
  );
  return (value, depth, call, source, target) =>
    andThen(run(value, depth, call, source, target), (result) =>
      result === undefined ? value : result,
    );
}

export function mappingStage(model: ModelDefinition): StepFunction | undefined {
  const stage = hookStage(model, 'in', MAPPING, (hook, copy, _source, target, call) =>
    hook.call(target, copy, call.options),
  );
  if (!stage) return undefined;
  return (source, depth, call, ...rest) =>
    andThen(stage(shallowCopy(source as Data), depth, call, ...rest), (replacement) => {
      call.graph?.noteReplacement(source as Data, replacement);
      return replacement;
    });
}

export function mappedStage(model: ModelDefinition): StepFunction | undefined {
  return hookStage(model, 'in', MAPPED, (hook, instance, source, _target, call) =>
    hook.call(instance, source, call.options),
  );
}

export function reversingStage(model: ModelDefinition): StepFunction | undefined {
  return hookStage(model, 'out', REVERSING, (hook, instance, _source, _output, call) =>
    hook.call(instance, call.options),
  );
}

export function reversedStage(model: ModelDefinition): StepFunction | undefined {
  return hookStage(model, 'out', REVERSED, (hook, output, instance, _output, call) =>
    hook.call(instance, output, call.options),
  );
}
