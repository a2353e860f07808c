// Compiles the benchmark with tsc's emit, once for each kind of decorator, as users' code would be.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const MODES = {
  experimental: { experimentalDecorators: true, emitDecoratorMetadata: true },
  standard: {},
};
const [source, output] = ['src', 'dist'].map((folder) => join(import.meta.dirname, folder));

rmSync(output, { recursive: true, force: true });
for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.ts'),
)) {
  for (const [mode, options] of Object.entries(MODES)) {
    const target = join(output, mode, file.replace(/ts$/, 'js'));
    const settings = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      rewriteRelativeImportExtensions: true,
      ...options,
    };
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, ts.transpile(readFileSync(join(source, file), 'utf8'), settings, file));
  }
}
