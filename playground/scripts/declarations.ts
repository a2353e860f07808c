import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { PLAYGROUND } from './places.ts';

const FOLDERS: Record<string, string> = {
  lib: dirname(ts.getDefaultLibFilePath({})),
  mapwright: join(PLAYGROUND, '../dist'),
};

/** The model runs in a worker, so it gets a worker's globals. */
const ENTRIES = [
  '/lib/lib.es2023.d.ts',
  '/lib/lib.webworker.d.ts',
  '/mapwright/index.d.ts',
  '/mapwright/validators.d.ts',
];

/** The entries and all that they refer to. The page shows no comments, so they are left out. */
export function collectDeclarations(): Record<string, string> {
  const printer = ts.createPrinter({ removeComments: true });
  const declarations: Record<string, string> = {};
  const paths = new Set(ENTRIES);
  for (const path of paths) {
    const [, folder, ...rest] = path.split('/');
    const text = readFileSync(join(FOLDERS[folder!]!, ...rest), 'utf8');
    declarations[path] = printer.printFile(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
    const { libReferenceDirectives, importedFiles } = ts.preProcessFile(text);
    for (const { fileName } of libReferenceDirectives) paths.add(`/lib/lib.${fileName}.d.ts`);
    for (const { fileName } of importedFiles)
      paths.add(posix.join(path, '..', fileName.replace(/\.js$/, '.d.ts')));
  }
  return declarations;
}
