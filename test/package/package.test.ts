import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { gitUrl, pack, projectWith, ROOT, run, temporaryFolder } from './install.ts';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const MAPPED = '[true,2031,[{"count":2}]]';

describe.each([
  ['npm pack', pack],
  ['a git URL', gitUrl],
])('installed from %s', (_name, locate) => {
  const folder = temporaryFolder();
  let project: string;
  beforeAll(() => {
    project = projectWith(folder, locate(folder));
    for (const ending of ['mts', 'cts'])
      cpSync(join(import.meta.dirname, 'consumer/order.ts'), join(project, `order.${ending}`));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(['false', 'true'])(
    'compiles and maps as ESM and as CJS (experimentalDecorators: %s)',
    (isExperimental) => {
      const flags = `--strict --declaration --module nodenext --target es2022 --lib es2022 --experimentalDecorators ${isExperimental}`;
      run(project, 'node', TSC, ...flags.split(' '), 'order.mts', 'order.cts');
      expect([run(project, 'node', 'order.mjs'), run(project, 'node', 'order.cjs')]).toEqual([
        MAPPED,
        MAPPED,
      ]);
    },
  );

  test('code for auto-mapping and mapper-factory compiles and runs as ESM and as CJS', () => {
    const files = ['other-libraries.mts', 'other-libraries.cts'];
    for (const file of files)
      cpSync(join(import.meta.dirname, 'consumer/other-libraries.ts'), join(project, file));
    const flags =
      '--strict --declaration --module nodenext --target es2022 --experimentalDecorators --emitDecoratorMetadata';
    run(project, 'node', TSC, ...flags.split(' '), ...files);
    for (const file of files)
      expect(run(project, 'node', file.replace(/ts$/, 'js'))).toBe(
        '[{"reading":18,"site":"roof"},{"pilot":{"name":"Heron"}}]',
      );
  });

  test('the ESM copy maps classes of the CJS copy, and they agree on errors', () => {
    const source = readFileSync(join(import.meta.dirname, 'consumer/two-copies.ts'), 'utf8');
    writeFileSync(
      join(project, 'two-copies.mjs'),
      ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }),
    );
    expect(run(project, 'node', 'two-copies.mjs')).toBe(
      `${MAPPED}\n[false,true,true,["lines",0,"count"]]`,
    );
  });

  test('the command runs, and every entry loads as ESM and as CJS without the optional peers', () => {
    writeFileSync(join(project, 'in.csv'), 'n\n1\n');
    writeFileSync(join(project, 'spec.json'), '{ "version": 1, "fields": { "n": "number" } }');
    const command = '--no-install mapwright map in.csv --with spec.json --format jsonl';
    expect(run(project, 'npx', ...command.split(' '))).toBe('{"n":1}');
    const agree = `Promise.all(['validators', 'lookups', 'specs', 'infer', 'documents', 'node', 'auto-mapping', 'mapper-factory'].map(async (name) =>
      Object.keys(await import('mapwright/' + name)).join() === Object.keys(require('mapwright/' + name)).sort().join(),
    )).then((results) => console.log(results.every(Boolean)))`;
    expect(run(project, 'node', '--eval', agree)).toBe('true');
  });

  test('the main entry loads no dependency', () => {
    const loaded =
      "require('mapwright'); Object.keys(require.cache).filter((file) => !file.includes('/mapwright/dist/')).join()";
    expect(run(project, 'node', '--print', loaded)).toBe('');
  });
});

test('publint and attw find nothing', () => {
  const folder = temporaryFolder();
  const [tarball, tools] = [pack(folder), join(ROOT, 'test/node_modules/.bin')];
  expect(run(folder, join(tools, 'publint'), '--strict', '--level', 'warning', tarball)).toContain(
    'All good',
  );
  expect(run(folder, join(tools, 'attw'), tarball)).toContain('No problems found');
  rmSync(folder, { recursive: true });
});
