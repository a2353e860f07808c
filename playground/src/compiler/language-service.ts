import ts from 'typescript';
import { type CompilerCalls, type CompilerError, DECLARED } from './contract.ts';
import { outlineOf } from './outline.ts';
import { inPlainWords } from './wording.ts';

const MODEL = '/model.ts';
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: { mapwright: ['/mapwright/index.d.ts'], 'mapwright/*': ['/mapwright/*.d.ts'] },
  strict: true,
  skipLibCheck: true,
  types: [],
};

const files = new Map<string, string>();
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib/lib.es2023.d.ts',
  getScriptFileNames: () => [
    MODEL,
    ...[...files.keys()].filter((path) => path.startsWith('/lib/')),
  ],
  getScriptVersion: (path) => String(path === MODEL ? version : 0),
  getScriptSnapshot: (path) =>
    files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path)!) : undefined,
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

function serviceFor(model: string): ts.LanguageService {
  if (files.get(MODEL) !== model) version++;
  files.set(MODEL, model);
  return service;
}

function errorOf({ start = 0, length = 0, messageText }: ts.Diagnostic): CompilerError {
  const message = inPlainWords(ts.flattenDiagnosticMessageText(messageText, '\n'));
  return { from: start, to: start + length, message };
}

export const calls: CompilerCalls = {
  load(declarations) {
    for (const [path, text] of Object.entries(declarations)) files.set(path, text);
  },

  // This needs no declarations, so the first result does not wait for them to be read.
  compile(model) {
    const transpile = (source: string): ts.TranspileOutput =>
      ts.transpileModule(source, {
        compilerOptions: {
          target: OPTIONS.target,
          module: ts.ModuleKind.CommonJS,
          sourceMap: true,
        },
        reportDiagnostics: true,
      });
    const outline = outlineOf(ts.createSourceFile(MODEL, model, ts.ScriptTarget.Latest, true));
    const names = outline.map(({ name }) => name).join(', ');
    const output = transpile(`${model}\n;export const ${DECLARED} = { ${names} };`);
    // Without the added line, which would take the blame for an unclosed bracket.
    const syntaxErrors = (transpile(model).diagnostics ?? []).map(errorOf);
    return { syntaxErrors, code: output.outputText, sourceMap: output.sourceMapText!, outline };
  },

  typeErrors: (model) => serviceFor(model).getSemanticDiagnostics(MODEL).map(errorOf),

  complete(model, position) {
    const entries = serviceFor(model).getCompletionsAtPosition(MODEL, position, {})?.entries ?? [];
    return entries.map(({ name, kind }) => ({ label: name, type: kind }));
  },
};
