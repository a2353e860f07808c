// Compiles the benchmark with tsc's emit, once for each kind of decorator, as users' code would be.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { transform } from 'typia/lib/transform';

const MODES = {
  experimental: { experimentalDecorators: true, emitDecoratorMetadata: true },
  standard: {},
};
const EMIT = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  rewriteRelativeImportExtensions: true,
};
const [source, output] = ['src', 'dist'].map((folder) => join(import.meta.dirname, folder));

rmSync(output, { recursive: true, force: true });
for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.ts'),
)) {
  for (const [mode, options] of Object.entries(MODES)) {
    const target = join(output, mode, file.replace(/ts$/, 'js'));
    const settings = { ...EMIT, ...options };
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, ts.transpile(readFileSync(join(source, file), 'utf8'), settings, file));
  }
}

// typia writes its checks from the static types, and so needs a whole program.
const typiaFile = join(source, 'contenders/typia.ts');
const program = ts.createProgram([typiaFile], { ...EMIT, strict: true, types: [] });
const addDiagnostic = ({ messageText }) => {
  throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
};
program.emit(
  program.getSourceFile(typiaFile),
  (_name, text) => writeFileSync(join(output, 'experimental/contenders/typia.js'), text),
  undefined,
  false,
  { before: [transform(program, {}, { addDiagnostic })] },
);
