import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { compileErrors, ROOT } from '../types/compile.ts';
import { PAGES } from './pages.ts';

const SCRATCH = join(import.meta.dirname, 'extracted');

/** A page's samples as one module, in which `statement; // => value` is an assertion. */
function moduleOf(page: string) {
  const samples = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(
    ([, sample]) => sample,
  );
  const body = samples
    .join('\n')
    .replace(/^ *(.*); \/\/ => (.*)$/gm, 'expect<unknown>($1).toEqual($2);');
  return { page, body, fileName: join(SCRATCH, `${basename(page, '.md')}.ts`) };
}

const modules = PAGES.map(moduleOf).filter(({ body }) => body);
mkdirSync(SCRATCH, { recursive: true });
for (const { fileName, body } of modules)
  writeFileSync(fileName, `import { expect } from 'vitest';\n${body}`);
afterAll(() => rmSync(SCRATCH, { recursive: true }));

test('the samples compile', () => {
  expect(
    compileErrors(
      modules.map(({ fileName }) => fileName),
      { noUnusedLocals: false },
    ),
  ).toBe('');
});

test.each(modules)(
  'the samples of $page give the results that they show',
  async ({ fileName, body }) => {
    // A result that the formatter has moved to another line would go unchecked.
    expect(body).not.toContain('// =>');
    const compiled = fileName.replace(/ts$/, 'js');
    writeFileSync(
      compiled,
      ts.transpile(readFileSync(fileName, 'utf8'), {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
      }),
    );
    await import(compiled);
  },
);
