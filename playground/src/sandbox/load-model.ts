import type { Data } from '@mapwright/core/values';
import * as mapwright from 'mapwright';
import * as validators from 'mapwright/validators';
import { DECLARED } from '../compiler/contract.ts';

/** What stack traces call the compiled model. */
export const MODEL_FILE = 'playground-model.js';

const MODULES = new Map<string, object>([
  ['mapwright', mapwright],
  ['mapwright/validators', validators],
]);

function moduleNamed(name: string): object {
  const found = MODULES.get(name);
  if (found) return found;
  throw new Error(
    `Cannot import ${name}. The playground has ${[...MODULES.keys()].join(' and ')}.`,
  );
}

/** Runs the compiled model, and gives its classes and variables by name. */
export async function loadModel(code: string): Promise<Data> {
  // The wrapper adds no line, so that the source map still fits.
  const source = `(async (require, exports) => {${code}\n})\n//# sourceURL=${MODEL_FILE}`;
  // oxlint-disable-next-line no-eval -- Running the model is what the sandbox is for.
  const run = globalThis.eval(source) as (require: unknown, exports: Data) => Promise<void>;
  const exported: Data = {};
  await run(moduleNamed, exported);
  return exported[DECLARED] as Data;
}
