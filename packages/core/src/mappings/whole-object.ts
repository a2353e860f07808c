import type { Unchecked } from '../contracts/call-options.ts';
import type { Converter, StepFunction } from '../contracts/nodes.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Type } from '../contracts/type.ts';
import { FUNCTION, isFunction, optionMistakes, TEXT } from '../issues/option-kinds.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { makerOf } from '../runtime/callback-steps.ts';
import { guard } from '../runtime/callbacks.ts';
import { invalidType } from '../runtime/failures.ts';
import { type Data, isRecord } from '../values/records.ts';

/** A mapping that one function does whole, in place of fields. */
export interface WholeObject<Result> {
  readonly name?: string | undefined;
  readonly convert: (source: Unchecked, context: Unchecked) => Result | PromiseLike<Result>;
  /** The way back. `'identity'` writes the result as it is. */
  readonly reverser?:
    | ((result: NoInfer<Result>, context: Unchecked) => unknown)
    | 'identity'
    | undefined;
}

export function wholeObjectType(definition: WholeObject<unknown>): Type<unknown> {
  const { name = 'Mapping', convert, reverser } = definition;
  const mistakes = optionMistakes(definition, {
    name: TEXT,
    convert: FUNCTION,
    reverser: ["a function or 'identity'", (value) => value === 'identity' || isFunction(value)],
  });
  return defineType({
    kind: 'codec',
    form: 'convert',
    name,
    parts: [],
    convert,
    reverser,
    plan(context) {
      const { direction } = context;
      if (mistakes.length > 0)
        return context.mistake(
          `convert replaces all other options of ${name} but name and reverser: ${mistakes.join('; ')}`,
        );
      if (direction === 'out' && !reverser)
        return context.mistake(`toMap cannot undo the convert of ${name}; add a reverser`);
      if (direction === 'out' && reverser === 'identity') return context.untypedOutput;
      if (direction === 'copy' || direction === 'check')
        return { kind: 'scalar', expected: 'a value', convert: (value) => value };
      const callback = (direction === 'in' ? convert : reverser) as typeof convert;
      const role = callbackName(direction === 'in' ? 'converter' : 'reverser', context);
      const run: StepFunction =
        makerOf(callback)?.make(role, name) ??
        guard(role, (value, _source, _target, call) => callback(value, call.context));
      const convertWhole: Converter = (value, depth, call) =>
        direction === 'in' && !isRecord(value)
          ? invalidType('object', value)
          : run(value, depth, call, value as Data, {});
      if (direction === 'out') return context.writingModelsIn(convertWhole);
      return { kind: 'scalar', expected: 'object', convert: convertWhole };
    },
  });
}
