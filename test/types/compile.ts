import { resolve } from 'node:path';
import ts from 'typescript';

export const ROOT = resolve(import.meta.dirname, '../..');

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
