import type * as original from 'class-validator';
import { defineMethods } from '../define-methods.ts';
import { Engine } from './engine.ts';
import type { Original } from './library.ts';

type Options = original.ValidatorOptions | undefined;

/** Every signature is the original's own, so that calls compile as they did. */
export type Functions = Pick<typeof original, 'validate' | 'validateOrReject' | 'validateSync'>;

/** A schema's name may come first. It has no effect, since no schema can be registered. */
function skippingSchema<Result>(
  run: (object: object, options: Options) => Result,
): (first: unknown, second?: unknown, third?: unknown) => Result {
  return (first, second, third) =>
    typeof first === 'string'
      ? run(second as object, third as Options)
      : run(first as object, second as Options);
}

export function functionsFor(given: Original): Functions {
  const engine = new Engine(given);
  const validate = skippingSchema((object, options) =>
    Promise.resolve(engine.validate(object, options)),
  );
  return {
    validate,
    validateSync: skippingSchema((object, options) => engine.validateSync(object, options)),
    validateOrReject: async (first: unknown, second?: unknown, third?: unknown) => {
      const errors = await validate(first, second, third);
      if (errors.length > 0) throw errors;
    },
  };
}

export function validatorClass(
  Base: typeof original.Validator,
  functions: Functions,
): typeof original.Validator {
  class Validator extends Base {}
  defineMethods(Validator, functions);
  return Validator;
}
