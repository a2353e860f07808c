import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run } from '../package/install.ts';
import { esbuild, tsc } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { node, RUNTIMES } from './support/runtimes.ts';
import { type App, FORMATS, stage } from './support/stage.ts';

describe('without the optional peers', () => {
  const project = inject('projectWithoutPeers');

  test('none of them can be found', () => {
    const manifest = readFileSync(join(project, 'node_modules/mapwright/package.json'), 'utf8');
    const peers = Object.keys(JSON.parse(manifest).peerDependencies);
    expect(peers).toContain('class-transformer');
    for (const peer of [...peers, 'reflect-metadata'])
      expect(() => run(project, process.execPath, '--eval', `require('${peer}')`)).toThrow(
        `Cannot find module '${peer}'`,
      );
  });

  describe.each(FORMATS)('as %s', (format) => {
    let app: App;
    beforeAll(() => {
      app = stage('standard', format, project);
      tsc(app);
    });

    test.each(Object.entries(RUNTIMES))('%s maps', (_name, runtime) => {
      expect(runtime(app)).toEqual(expected('standard'));
    });
  });
});

test("a wrong copy of class-transformer's storage fails at load", () => {
  const app = stage('experimental');
  // The decorators come from the ES build, and without `module` the storage from the CommonJS one.
  const mismatch = ['--platform=node', '--main-fields=module,main', '--conditions=custom'];
  // This entry maps nothing, so only loading can throw.
  esbuild(app, 'class-transformer.ts', ...mismatch);
  expect(() => node(app, 'out/class-transformer.js')).toThrow(
    /^Error: mapwright\/class-transformer cannot reach the metadata/m,
  );

  esbuild(app, 'print.ts', ...mismatch.slice(0, -1), '--conditions=custom,module');
  expect(node(app)).toEqual(expected('experimental'));
});
