// Both originals send every call through one class's methods. Replacing those reaches each
// importer, in either module format, whenever it was loaded, and needs no hook in the loader.
import type * as classTransformer from 'class-transformer';
import type * as classValidator from 'class-validator';
import { METHODS } from './class-transformer/class-transformer.ts';
import { functionsFor } from './class-validator/functions.ts';
import { defineMethods } from './define-methods.ts';
import { loadTransformer } from './originals/drop-ins.ts';
import { load } from './originals/load-by-require.ts';

const transformer = load('class-transformer') as typeof classTransformer | Error;
const validator = load('class-validator') as typeof classValidator | Error;

if (transformer instanceof Error && validator instanceof Error) {
  throw new AggregateError(
    [transformer, validator],
    'mapwright/register can load neither class-transformer nor class-validator.',
  );
}
if (!(transformer instanceof Error)) {
  // This entry is built as CommonJS alone, so that this has finished when it returns.
  void loadTransformer();
  defineMethods(transformer.ClassTransformer, METHODS);
}
if (!(validator instanceof Error)) defineMethods(validator.Validator, functionsFor(validator));
