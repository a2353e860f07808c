import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import * as mapwright from 'mapwright';
import * as validators from 'mapwright/validators';
import ts from 'typescript';
import { compileErrors } from '../types/compile.ts';

export const DECORATORS = {
  standard: {},
  experimental: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
} satisfies Record<string, ts.CompilerOptions>;

/** What the compiler says about generated modules, with `strict` and the project's other checks. */
export function typeErrors(sources: readonly string[], settings: ts.CompilerOptions): string {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  try {
    const fileNames = sources.map((source, index) => {
      const fileName = join(folder, `${index}.ts`);
      writeFileSync(fileName, source);
      return fileName;
    });
    return compileErrors(fileNames, { ...settings, types: [] });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a generated module. */
export function exportsOf(source: string, settings: ts.CompilerOptions = {}) {
  const code = ts.transpile(source, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    ...settings,
  });
  const exported = {} as Record<string, new () => Record<string, unknown>>;
  compileFunction(code, ['exports', 'require'])(exported, (name: string) =>
    name === 'mapwright' ? mapwright : validators,
  );
  return exported;
}

export function rootOf(source: string, settings?: ts.CompilerOptions) {
  return exportsOf(source, settings).Root!;
}

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?(Z|[+-]\d\d:\d\d)$/;

/** JSON with sorted keys and one spelling for each instant. As text, no key is special to a matcher. */
export function canonical(data: unknown): string {
  return JSON.stringify(data, (_key, value) => {
    if (typeof value === 'string' && INSTANT.test(value)) return new Date(value).toISOString();
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** The samples that do not come back from `map` and `toMap`, each with what came instead. */
export function changedSamples(
  source: string,
  samples: readonly unknown[],
  settings?: ts.CompilerOptions,
): string[][] {
  const Root = rootOf(source, settings);
  return samples
    .map((sample) => [
      sample,
      mapwright.toMap(mapwright.map(sample, Root, { unknownKeys: 'reject' })),
    ])
    .map((pair) => pair.map(canonical))
    .filter(([sample, written]) => sample !== written);
}
