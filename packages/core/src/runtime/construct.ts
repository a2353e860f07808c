import type { ModelDefinition } from '../contracts/model.ts';
import { DefinitionError } from '../issues/errors.ts';
import type { Data } from '../values/records.ts';
import { isStackOverflow } from './callbacks.ts';

export function construct({ target, name }: ModelDefinition): Data {
  try {
    return new target!();
  } catch (cause) {
    if (target!.length === 0 || isStackOverflow(cause)) throw cause;
    throw new DefinitionError(
      [`${name}: its constructor needs arguments; give the model a create function`],
      { cause },
    );
  }
}
