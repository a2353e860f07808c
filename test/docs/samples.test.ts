import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { compileErrors, ROOT } from '../types/compile.ts';

const SCRATCH = join(import.meta.dirname, 'extracted');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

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

const anchorsOf = (file: string) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each([...PAGES, 'CONTRIBUTING.md'])('the links of %s lead somewhere', (page) => {
  const prose = readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```/gms, '');
  const broken = [...prose.matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(ROOT, page, '..', path) : join(ROOT, page);
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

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
