import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TemplateError } from '../../../packages/documents/src/errors/template-error.ts';
import { expandJson } from '../../../packages/documents/src/expand/expand-json.ts';
import type { IncludeOptions } from '../../../packages/documents/src/files/options.ts';
import { permuteJson } from '../../../packages/documents/src/permute/permute-json.ts';

const FORMATS = [
  {
    format: 'expandJson',
    including: (...names: string[]) => ({ '@xform:import': names }),
    run: (document: unknown, options?: IncludeOptions) => expandJson(document, options),
  },
  {
    format: 'permuteJson',
    including: (...names: string[]) =>
      Object.fromEntries(names.map((name) => [`--include ${name}`, 'DEFAULTS'])),
    run: (document: unknown, options?: IncludeOptions) =>
      [...permuteJson(document, options)][0]!.value,
  },
];

describe.each(FORMATS)('$format', ({ including, run }) => {
  const from =
    (files: object) =>
    (name: string): unknown =>
      new Map(Object.entries(files)).get(name);

  test('load gives text or parsed data, and is asked once for a normalised name', () => {
    const asked: string[] = [];
    const files = from({ 'lib/a.json': '\uFEFF{"a":1}', 'b.json': { b: 2 } });
    const load = (name: string): unknown => (asked.push(name), files(name));
    const document = including('./lib//a.json', 'lib/../b.json', 'lib/a.json');
    expect(run(document, { load })).toEqual({ a: 1, b: 2 });
    expect(asked).toEqual(['lib/a.json', 'b.json']);
  });

  test('a name may start beside the document, beside the includer, or at the root', () => {
    const load = from({
      'app/near.json': including('../lib/far.json'),
      'lib/far.json': including('sibling.json', 'top.json'),
      'lib/sibling.json': { sibling: true },
      'top.json': { top: true },
    });
    expect(run(including('near.json'), { load, file: './app/main.json' })).toEqual({
      sibling: true,
      top: true,
    });
  });

  test.each([
    ['../../out.json', 'outside the root'],
    ['x/../../../out.json', 'outside the root'],
    ['/etc/out.json', 'absolute'],
    ['..\\out.json', 'backslash'],
    ['C:/out.json', 'drive'],
    ['./c:out.json', 'drive'],
    ['file:///out.json', 'URL'],
    ['a\0.json', 'control character'],
    ['.. /out.json', 'dots and spaces'],
    ['lib/', 'names no file'],
    ['..', 'names no file'],
  ])('%j is refused before load is asked', (name, reason) => {
    const load = (): never => expect.unreachable();
    expect(() => run(including(name), { load, file: 'app/main.json' })).toThrow(reason);
  });

  test('whatever the name, load only sees names within the root', () => {
    const piece = fc.constantFrom('..', '.', '/', '/', '\\', 'a', 'C:', ' ', '\0');
    const asked: string[] = [];
    fc.assert(
      fc.property(fc.string({ unit: piece }), (name) => {
        const load = (file: string): undefined => void asked.push(file);
        expect(() => run(including(name), { load, file: 'a/b.json' })).toThrow(TemplateError);
      }),
      { seed: 3, numRuns: 500 },
    );
    expect(asked.length).toBeGreaterThan(20);
    expect(asked.filter((name) => /(^|\/)(\.{0,2}(\/|$)|C:)|[\\\0]/.test(name))).toEqual([]);
  });

  test('a missing file, a missing load and a failing load each say so', () => {
    const document = including('a.json');
    const cause = new Error('disk is gone');
    expect(() => run(document, { load: from({}) })).toThrow('there is no file "a.json"');
    expect(() => run(document)).toThrow('no `load` option');
    expect(() => run(document, { load: async () => '{}' })).toThrow('gave a promise');
    expect(() => run(document, { load: () => new Uint8Array(2) })).toThrow('got bytes');
    const load = (): never => {
      throw cause;
    };
    expect(() => run(document, { load })).toThrow(expect.objectContaining({ cause }));
  });

  test('a mistake in an included file names that file', () => {
    const load = from({ 'a.json': '{\n"a": ,\n}', 'b.json': { deep: including('none.json') } });
    expect(() => run(including('a.json'), { load })).toThrow(/^a\.json, line 2: not JSON/);
    expect(() => run(including('b.json'), { load })).toThrow(/^b\.json, deep\[/);
  });

  test('a cycle is spelt out', () => {
    const load = from({ 'a.json': including('b.json'), 'b.json': including('./a.json') });
    expect(() => run(including('b.json'), { load, file: 'a.json' })).toThrow(
      'a.json → b.json → a.json',
    );
  });

  test('endless and doubling includes reach a limit', () => {
    const endless = (name: string): object => including(String(Number(name) + 1));
    expect(() => run(including('0'), { load: endless })).toThrow('`maxDepth`');
    const doubling = (name: string): object =>
      +name < 40 ? including(`${+name + 1}`, `./${+name + 1}`) : {};
    expect(() => run(including('0'), { load: doubling })).toThrow('more than 10,000 includes');
    expect(() => run(including('37'), { load: doubling, maxIncludes: 14 })).toThrow('maxIncludes');
    expect(run(including('37'), { load: doubling, maxIncludes: 15 })).toEqual({});
  });

  test.each(['../a.json', '/a.json', 'a\\b.json', '', 3])('file: %j is a TypeError', (file) => {
    expect(() => run({}, { file: file as string })).toThrow(TypeError);
  });
});
