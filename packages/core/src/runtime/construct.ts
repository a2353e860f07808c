import { DefinitionError } from '../issues/errors.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import type { Data } from '../values/records.ts';
import { isStackOverflow } from './callbacks.ts';

export function constructorFailed({ name }: ModelDefinition, cause: unknown): unknown {
  if (isStackOverflow(cause)) return cause;
  const mistake = `${name}: its constructor threw when called without arguments; if it needs some, give the model a create function`;
  return new DefinitionError([mistake], { cause });
}

export function construct(model: ModelDefinition): Data {
  try {
    return new model.target!();
  } catch (error) {
    throw constructorFailed(model, error);
  }
}
