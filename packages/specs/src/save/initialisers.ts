import {
  construct,
  type Field,
  type ModelDefinition,
  readProperty,
} from '@mapwright/core/internal';

/** Some runtimes stop the clock while code runs. */
const MAX_TRIES = 100_000;

/** The value that a field's initialiser gives, twice, a tick of the clock apart. */
export function initialValues(model: ModelDefinition): (field: Field) => [unknown, unknown] {
  if (!model.target || model.options.create) return () => [undefined, undefined];
  const first = construct(model);
  const start = Date.now();
  for (let tries = 0; Date.now() === start && tries < MAX_TRIES;) tries++;
  const second = construct(model);
  return (field) => [readProperty(field, first), readProperty(field, second)];
}
