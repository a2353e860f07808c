import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../../package/install.ts';
import { type App, writeJson } from './stage.ts';
import { tool } from './tools.ts';

interface Swc {
  transformFileSync(file: string, options: object): { code: string };
}

/** Also checks the types, those of the package included. */
export function tsc({ folder }: App, major = 6): void {
  run(folder, process.execPath, tool(`tsc${major}/bin/tsc`));
}

export function esbuild({ folder, format }: App, entry: string, ...flags: string[]): void {
  run(
    folder,
    tool('.bin/esbuild'),
    entry,
    '--bundle',
    '--target=es2022',
    `--format=${format === 'module' ? 'esm' : 'cjs'}`,
    '--outdir=out',
    ...flags,
  );
}

export function swc({ folder, mode, format }: App): void {
  const compiler = createRequire(import.meta.url)(tool('@swc/core')) as Swc;
  const options = {
    swcrc: false,
    module: { type: format === 'module' ? 'es6' : 'commonjs' },
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      rewriteRelativeImportExtensions: true,
      transform:
        mode === 'standard'
          ? { decoratorVersion: '2023-11' }
          : { legacyDecorator: true, decoratorMetadata: mode === 'metadata' },
    },
  };
  mkdirSync(join(folder, 'out'));
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.ts'))) {
    const { code } = compiler.transformFileSync(join(folder, name), options);
    writeFileSync(join(folder, 'out', name.replace(/ts$/, 'js')), code);
  }
}

export function babel(app: App, proposal: object = { version: '2023-11' }): void {
  const plugin = (name: string) => tool(`@babel/plugin-${name}`);
  const decorators =
    app.mode === 'standard'
      ? [[plugin('proposal-decorators'), proposal]]
      : [
          [plugin('proposal-decorators'), { version: 'legacy' }],
          plugin('transform-class-properties'),
        ];
  writeJson(app, 'babel.config.json', {
    presets: [
      { plugins: app.format === 'commonjs' ? [plugin('transform-modules-commonjs')] : [] },
      { plugins: decorators },
      [tool('@babel/preset-typescript'), { rewriteImportExtensions: true }],
    ],
  });
  run(app.folder, tool('.bin/babel'), '.', '--extensions=.ts', '--out-dir=out');
}

/** A minified production build of the page. */
export function vite(app: App): void {
  // Vite lowers standard decorators only from 8.4.6 on.
  const needsTsc = app.mode === 'standard';
  if (needsTsc) tsc(app);
  const build = {
    outDir: 'out',
    minify: true,
    rolldownOptions: {
      input: needsTsc ? 'out/page.js' : 'page.ts',
      output: { entryFileNames: 'bundle.js' },
    },
    emptyOutDir: false,
  };
  writeFileSync(join(app.folder, 'vite.config.js'), `export default ${JSON.stringify({ build })}`);
  run(app.folder, process.execPath, tool('vite/bin/vite.js'), 'build');
}
