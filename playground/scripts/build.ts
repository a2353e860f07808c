import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Embedded } from '../src/embedded.ts';
import { collectDeclarations } from './declarations.ts';
import { licencesOf } from './licences.ts';
import { PAGE, PLAYGROUND } from './places.ts';

const EXAMPLES = {
  order: 'An order',
  issues: 'Rules and issues',
  secrets: 'Secrets and groups',
  unions: 'Unions and collections',
  relations: 'A tree from rows',
};

const bundledFiles = new Set<string>();
const read = (path: string): string => readFileSync(join(PLAYGROUND, path), 'utf8');

function bundle(entry: string): string {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: PLAYGROUND,
    entryPoints: [`src/${entry}`],
    tsconfig: 'tsconfig.json',
    bundle: true,
    minify: true,
    target: 'es2022',
    mainFields: ['browser', 'module', 'main'],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  for (const file of Object.keys(metafile.inputs)) bundledFiles.add(file);
  return outputFiles[0]!.text;
}

/**
 * No address is allowed, and no script but those given. The sandbox needs `unsafe-eval` for the model
 * and for generated code. A `srcdoc` frame inherits the page's policy, so that must allow as much.
 */
function policy(scripts: string[], ...further: string[]): string {
  const hashes = scripts.map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const directives = [
    "default-src 'none'",
    `script-src ${hashes.join(' ')} 'unsafe-eval'`,
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
    ...further,
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join('; ')}" />`;
}

const frameScript = bundle('sandbox/frame.ts');
const pageScript = bundle('page/main.ts');
const embedded: Embedded = {
  examples: Object.entries(EXAMPLES).map(([name, title]) => ({
    title,
    model: read(`examples/${name}.ts`),
    input: read(`examples/${name}.json`),
  })),
  compiler: bundle('compiler/worker.ts'),
  runner: bundle('sandbox/worker.ts'),
  frame: `<!doctype html>${policy([frameScript])}<script>${frameScript}</script>`,
  declarations: collectDeclarations(),
};

const head = `${policy([pageScript, frameScript], "style-src 'unsafe-inline'", 'img-src data:')}
<style>${bundle('page/page.css')}</style>`;
const data = JSON.stringify(embedded).replaceAll('<', '\\u003c');
const foot = `<script id="embedded" type="application/json">${data}</script>
<script>${pageScript}</script>`;

mkdirSync(dirname(PAGE), { recursive: true });
writeFileSync(
  PAGE,
  read('src/page/index.html')
    .replace('<!-- policy and style -->', () => head)
    .replace('<!-- data and script -->', () => foot),
);
writeFileSync(join(dirname(PAGE), 'licences.txt'), licencesOf(bundledFiles));
