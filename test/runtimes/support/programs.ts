import { cpSync, mkdtempSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { projectWith } from '../../package/install.ts';
import { esbuild } from './compilers.ts';
import { type App, type Format, writeJson } from './stage.ts';

/** An empty folder, which goes when the suite's own projects do. */
export function emptyFolder(): string {
  return mkdtempSync(join(dirname(dirname(inject('projectWithPeers'))), 'other-'));
}

/** A project with the package and these others. */
export function projectWithAlso(...packages: string[]): string {
  return projectWith(emptyFolder(), inject('tarball'), ...packages);
}

/** One of the plain JavaScript programs, as `main.js` and, unbundled in that format, as `out/main.js`. */
export function stageProgram(name: string, format: Format, project: string): App {
  const app: App = { folder: mkdtempSync(join(project, 'app-')), mode: 'experimental', format };
  cpSync(join(import.meta.dirname, `../programs/${name}.js`), join(app.folder, 'main.js'));
  writeJson(app, 'package.json', { type: format });
  esbuild(app, 'main.js', '--platform=node', '--packages=external');
  return app;
}
