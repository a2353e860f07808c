import { UsageError } from '../output/usage-error.ts';
import { importModule } from './import-module.ts';

/** The functions that a module exports, by name. */
export async function loadFunctions<Callable>(
  path: string | undefined,
): Promise<Record<string, Callable> | undefined> {
  if (path === undefined) return undefined;
  const functions = Object.entries(await importModule(path)).filter(
    ([, value]) => typeof value === 'function',
  );
  if (functions.length === 0) throw new UsageError(`${path} exports no functions.`);
  return Object.fromEntries(functions) as Record<string, Callable>;
}
