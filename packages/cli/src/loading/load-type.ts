import type { TypeLike } from '@mapwright/core';
import { describeType } from '@mapwright/core/describing';
import { loadMapping, type Registry } from '@mapwright/specs';
import { REGISTRY_PARTS } from '@mapwright/specs/internal';
import { DataError, inFile } from '../output/failure.ts';
import { UsageError } from '../output/usage-error.ts';
import { importExport, importModule, isModule } from './import-module.ts';
import { readWholeText } from './input.ts';

export interface SpecFlags {
  readonly registry?: string | undefined;
  readonly unsafePatterns?: 'allow' | 'refuse';
}

async function loadRegistry(path: string | undefined): Promise<Registry> {
  if (path === undefined) return {};
  const exported = await importModule(path);
  const parts = REGISTRY_PARTS.filter((part) => part in exported);
  if (parts.length === 0)
    throw new UsageError(`${path} exports none of ${REGISTRY_PARTS.join(', ')}.`);
  return Object.fromEntries(parts.map((part) => [part, exported[part]]));
}

export async function loadSpec(
  file: string,
  spec: string | object,
  { registry, unsafePatterns }: SpecFlags,
): Promise<TypeLike> {
  const known = await loadRegistry(registry);
  try {
    return loadMapping(spec, known, { unsafePatterns });
  } catch (error) {
    throw inFile(file, error);
  }
}

/** A spec that cannot be read is a wrong spec, and not bad data. */
function readSpec(file: string): Promise<string> {
  return readWholeText(file).catch((error: unknown) => {
    throw error instanceof DataError ? new UsageError(error.message) : error;
  });
}

/** The model of a spec's file, or of `module#Export`. */
export async function loadType(reference: string, flags: SpecFlags = {}): Promise<TypeLike> {
  if (!isModule(reference)) return loadSpec(reference, await readSpec(reference), flags);
  if (flags.registry !== undefined)
    throw new UsageError('--registry is for a spec, not for a module.');
  const type = await importExport(reference);
  const resolved = describeType(type);
  if (resolved.kind === 'invalid') throw new UsageError(`${reference}: ${resolved.mistake}`);
  return type as TypeLike;
}
