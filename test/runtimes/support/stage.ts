import { cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

export const MODES = ['standard', 'experimental', 'metadata'] as const;
/** esbuild and Babel cannot emit metadata. */
export const MODES_WITHOUT_METADATA = ['standard', 'experimental'] as const;
export const FORMATS = ['module', 'commonjs'] as const;
export type Mode = (typeof MODES)[number];
export type Format = (typeof FORMATS)[number];

/** An application in a project that has installed the package. */
export interface App {
  readonly folder: string;
  readonly mode: Mode;
  readonly format: Format;
}

export function writeJson({ folder }: App, name: string, content: object): void {
  writeFileSync(join(folder, name), JSON.stringify(content));
}

export function stage(
  mode: Mode,
  format: Format = 'module',
  project = inject('projectWithPeers'),
): App {
  const folder = mkdtempSync(join(project, 'app-'));
  const app = { folder, mode, format };
  cpSync(join(import.meta.dirname, '../consumer'), folder, { recursive: true });
  // The originals' decorators are experimental ones, which leaves the native half.
  if (mode === 'standard') {
    renameSync(join(folder, 'native.ts'), join(folder, 'scenario.ts'));
    for (const name of ['class-transformer.ts', 'class-validator.ts']) rmSync(join(folder, name));
  }
  writeJson(app, 'package.json', { type: format });
  writeJson(app, 'tsconfig.json', {
    compilerOptions: {
      target: 'es2022',
      lib: ['es2022', 'dom'],
      module: 'nodenext',
      types: [],
      strict: true,
      rewriteRelativeImportExtensions: true,
      outDir: 'out',
      experimentalDecorators: mode !== 'standard',
      emitDecoratorMetadata: mode === 'metadata',
    },
    include: ['*.ts'],
  });
  return app;
}
