import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Data, isObject } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import { UsageError } from '../output/usage-error.ts';

const MODULE = /^(.*\.[cm]?[jt]sx?)(?:#(.*))?$/s;

export function isModule(reference: string): boolean {
  return MODULE.test(reference);
}

/** Node's own type stripping cannot run decorators, so TypeScript needs the project's tsx. */
function enableTypeScript(path: string): Promise<void> {
  const require = createRequire(path);
  let manifest: string;
  try {
    manifest = require.resolve('tsx/package.json');
  } catch {
    throw new UsageError(
      `${path} is TypeScript: install tsx beside it, or name the compiled file.`,
    );
  }
  const { exports } = require(manifest) as {
    exports: Record<string, { import: { default: string } }>;
  };
  (require('tsx/cjs/api') as { register(): void }).register();
  const api = new URL(exports['./esm/api']!.import.default, pathToFileURL(manifest));
  return import(api.href).then(({ register }: { register: () => void }) => register());
}

export async function importModule(given: string): Promise<Data> {
  const path = resolve(given);
  statSync(given);
  if (/\.[cm]?tsx?$/.test(path)) await enableTypeScript(path);
  try {
    const exported = (await import(pathToFileURL(path).href)) as Data;
    // Node sees only some of the exports of CommonJS by name.
    return isObject(exported.default) ? { ...exported.default, ...exported } : { ...exported };
  } catch (cause) {
    throw new UsageError(
      `Cannot load ${given}: ${cause instanceof Error ? cause.message : String(cause)}`,
    );
  }
}

/** What `module#Export` names. Without a name, the default export. */
export async function importExport(reference: string): Promise<unknown> {
  const [, path, name = 'default'] = MODULE.exec(reference)!;
  const exported = await importModule(path!);
  const known = Object.keys(exported).filter((key) => key !== 'module.exports');
  if (known.includes(name)) return exported[name];
  if (known.length === 0) throw new UsageError(`${path} exports nothing.`);
  throw new UsageError(
    name === 'default'
      ? `${path} has no default export; name one, as in ${path}#${known[0]}`
      : `${path}: ${unknownName('export', name, known)}`,
  );
}
