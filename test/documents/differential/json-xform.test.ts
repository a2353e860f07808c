import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { expandJson } from '../../../packages/documents/src/index.ts';
import { seeded } from './seeded.ts';

const { Templater } = createRequire(import.meta.url)('@guscrawford.com/json-xform');
const folder = mkdtempSync(join(tmpdir(), 'mapwright-xform-'));
afterAll(() => rmSync(folder, { recursive: true }));

function theirs(document: unknown, files: Record<string, unknown> = {}): unknown {
  for (const [name, file] of Object.entries(files))
    writeFileSync(join(folder, name), JSON.stringify(file));
  return new Templater(structuredClone(document), undefined, folder).parse();
}

const word = fc.constantFrom('red', 'green', 7, true);
const some = (shape: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(shape, { requiredKeys: [], noNullPrototype: true });

test("with handDown: 'extends', variables reach the files that they reach in json-xform", () => {
  const variables = some({
    a: word,
    list: fc.array(fc.constantFrom('p', 'q'), { maxLength: 3 }),
    deep: some({ x: word, y: word }),
  });
  const file = (name: string, next?: string) =>
    fc
      .tuple(some({ '@xform:var': variables }), fc.constantFrom('@xform:import', '@xform:extends'))
      .map(([declared, directive]) => ({
        ...declared,
        ...(next && { [directive]: next }),
        [name]: { a: '${a}', list: '${list}', x: '${deep.x}', y: '${deep.y}' },
      }));
  fc.assert(
    fc.property(
      file('top', 'middle.json'),
      file('middle', 'base.json'),
      file('base'),
      (top, middle, base) => {
        const files: Record<string, unknown> = { 'middle.json': middle, 'base.json': base };
        const ours = expandJson(top, { handDown: 'extends', load: (name) => files[name] });
        expect(ours).toEqual(theirs(top, files));
      },
    ),
    seeded(200),
  );
});

test('random placeholders and directives give what json-xform gives', () => {
  const variables = {
    n: 2,
    m: 5,
    text: '3.7',
    word: 'oak',
    yes: true,
    no: false,
    map: { oak: 'tree' },
    list: ['b', 'a'],
  };
  const number = fc.constantFrom('n', 'm', 'text', 'number(text)');
  const test = fc.oneof(
    fc.constantFrom('yes', 'no'),
    fc
      .tuple(
        fc.constantFrom('gt', 'lt', 'eq'),
        fc.constantFrom('n', 'm', 'text'),
        fc.constantFrom('n', 'm'),
      )
      .map(([name, a, b]) => `${name}(${a},${b})`),
  );
  const term = fc.oneof(
    number,
    test,
    test.map((holds) => `if(${holds},word,m)`),
    fc.constantFrom('not(no)', 'map', 'map.oak', 'list.1', 'deref(map,word)', 'compare(n,m)'),
  );
  const value = fc.oneof(
    word,
    term.map((each) => `\${${each}}`),
    term.map((each) => `@{${each}}`),
    fc.constantFrom('an ${word} of ${list.0}', '${unknown}'),
  );
  const part = fc
    .tuple(
      fc.record({
        a: value,
        inner: fc.record({ b: value, order: fc.shuffledSubarray(['x', 'y', 'z']) }),
      }),
      some({
        '@xform:foreach(list)': fc.record({
          'at-${item}': fc.oneof(value.map(String), fc.constantFrom('${index}', '@{key}')),
        }),
        '@xform:merge': fc.record({ 'inner.c': value, 'made.up': value }),
        '@xform:sort': fc.record({ 'inner.order': fc.constantFrom('asc', 'desc') }),
        '@xform:remove': fc.subarray(['a', 'inner.b']),
      }),
    )
    .map(([plain, directives]) => ({ ...directives, ...plain }));
  fc.assert(
    fc.property(part, part, (top, nested) => {
      const document = JSON.parse(JSON.stringify({ '@xform:var': variables, ...top, nested }));
      expect(expandJson(document)).toEqual(theirs(document));
    }),
    seeded(300),
  );
});

test.each<[string, unknown, unknown]>([
  ['${one}', 7, [7]],
  ['${if(not(no),a,b)}', 'B', 'A'],
])('%s differs as documented', (v, there, here) => {
  const document = { '@xform:var': { one: [7], no: false, a: 'A', b: 'B' }, v };
  expect([theirs(document), expandJson(document)]).toEqual([{ v: there }, { v: here }]);
});
