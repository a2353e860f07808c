import { resolve } from 'node:path';
import ts from 'typescript';

export const ROOT = resolve(import.meta.dirname, '../..');

/** The declarations as users get them. */
export const BUILT_PATHS = {
  mapwright: [`${ROOT}/dist/index.d.ts`],
  'mapwright/*': [`${ROOT}/dist/*.d.ts`],
};

/** What the compiler says about some files, with the project's settings and the given ones. */
export function compileErrors(fileNames: string[], settings: ts.CompilerOptions): string {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(`${ROOT}/tsconfig.json`, settings, host)!;
  const program = ts.createProgram(fileNames, options);
  const diagnostics = fileNames.flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
}
