import type { Field, ModelDefinition } from '../contracts/model.ts';
import { readProperty } from '../model/fields.ts';
import { construct } from '../runtime/construct.ts';
import type { Data } from '../values/records.ts';
import { initialiserOf } from './initialisers.ts';

/** Some runtimes stop the clock while code runs. */
const MAX_TRIES = 100_000;

/** The value that a field's initialiser gives, twice, a tick of the clock apart. */
export function initialValues(
  model: ModelDefinition,
  keepsTarget: boolean,
): (field: Field) => [unknown, unknown] {
  const initialise = initialiserOf(model);
  // A target brings its own initialisers, but not those of a class that the mapping extends.
  const isConstructed = model.target && !model.options.create && !keepsTarget;
  if (!isConstructed && !initialise) return () => [undefined, undefined];
  const blank = (): Data => {
    const result = isConstructed ? construct(model) : {};
    initialise?.(result);
    return result;
  };
  const first = blank();
  const start = Date.now();
  for (let tries = 0; Date.now() === start && tries < MAX_TRIES;) tries++;
  const second = blank();
  return (field) => [readProperty(field, first), readProperty(field, second)];
}
