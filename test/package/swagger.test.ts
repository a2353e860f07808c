import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { givenOrPacked, projectWith, ROOT, run, temporaryFolder } from './install.ts';

const EXAMPLE = ['app.ts', 'order.ts', 'order.dto.ts', 'orders.controller.ts', 'roles.ts'];
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  rewriteRelativeImportExtensions: true,
  outDir: 'out',
};

const SAVE_SERVED_DOCUMENT = `require('./out/app.js').createApp().then(async (app) => {
  await app.listen(0, '127.0.0.1');
  fs.writeFileSync('openapi.json', await (await fetch((await app.getUrl()) + '/docs-json')).text());
  await app.close();
})`;

const PRINT_WITH_PLUGIN = `const ts = require('typescript');
const { options } = ts.convertCompilerOptionsFromJson(${JSON.stringify(OPTIONS)}, process.cwd());
const program = ts.createProgram([path.resolve('visits.controller.ts')], options);
const plugin = require('@nestjs/swagger/plugin').before({ introspectComments: true }, program);
program.emit(undefined, undefined, undefined, false, { before: [plugin] });
const { VisitsModule } = require('./out/visits.controller.js');
require('@nestjs/core').NestFactory.create(VisitsModule, { logger: false }).then((app) =>
  console.log(JSON.stringify(require('mapwright/swagger').createDocument(app, { openapi: '3.0.0' }))),
)`;

const packed = temporaryFolder();
let tarball: string;
beforeAll(() => void (tarball = givenOrPacked(packed)));
afterAll(() => rmSync(packed, { recursive: true }));

describe.each(['11', '12'])('mapwright/swagger as CommonJS on Nest %s', (major) => {
  const folder = temporaryFolder();
  let project: string;
  beforeAll(() => {
    const manifest = readFileSync(join(ROOT, `test/nestjs/v${major}/package.json`), 'utf8');
    const { devDependencies: versions } = JSON.parse(manifest);
    const nest = ['common', 'core', 'platform-express', 'swagger'].map((name) => `@nestjs/${name}`);
    const pinned = [...nest, 'reflect-metadata', 'rxjs'].map((name) => `${name}@${versions[name]}`);
    project = projectWith(folder, tarball, ...pinned, 'typescript@6.0.3');
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("the example compiles, and Redocly's recommended rules find no error in its document", () => {
    for (const file of EXAMPLE)
      cpSync(join(ROOT, 'examples/nestjs-orders', file), join(project, file));
    const config = { compilerOptions: OPTIONS, files: EXAMPLE };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    run(project, 'node', 'node_modules/typescript/bin/tsc');
    run(project, 'node', '--eval', SAVE_SERVED_DOCUMENT);
    const quiet = ['REDOCLY_TELEMETRY=off', 'REDOCLY_SUPPRESS_UPDATE_NOTICE=true'];
    const redocly = join(ROOT, 'test/node_modules/.bin/redocly');
    const flags = ['--extends=recommended', '--format=json'];
    const report = run(project, 'env', ...quiet, redocly, 'lint', 'openapi.json', ...flags);
    expect(JSON.parse(report).totals.errors).toBe(0);
    expect(readFileSync(join(project, 'openapi.json'), 'utf8')).toContain('"unit_price"');
  });

  test("Nest's CLI plugin adds comments, types and lists, and no secret", () => {
    for (const file of ['visit.dto.ts', 'visits.controller.ts'])
      cpSync(join(import.meta.dirname, 'consumer/visits', file), join(project, file));
    const { paths, components } = JSON.parse(run(project, 'node', '--eval', PRINT_WITH_PLUGIN));
    const { get, post } = paths['/visits'];
    const visit = { $ref: '#/components/schemas/Visit' };
    expect([get.responses[200], post.responses[201]].map(({ content }) => content)).toEqual([
      { 'application/json': { schema: { type: 'array', items: visit } } },
      { 'application/json': { schema: visit } },
    ]);
    expect(Object.keys(components.schemas).sort()).toEqual(['Visit', 'VisitInput']);
    expect(components.schemas.Visit.properties).toEqual({
      place_name: { type: 'string', description: 'Where it was.' },
      guests: { type: 'number' },
    });
  });
});
