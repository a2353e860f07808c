import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { defineMapping, mapOf, schemaOf, tryMap } from 'mapwright';
import { Matches } from 'mapwright/validators';
import { RE2JS } from 're2js';
import { expect, test } from 'vitest';
import { CASES } from '../rules/cases.ts';
import { ruleOf } from '../rules/corpus.ts';

function patternsOf(field) {
  const type = defineMapping({ fields: { a: field } });
  const found: string[] = [];
  JSON.stringify(
    schemaOf(type)['~standard'].jsonSchema.input({ target: 'draft-07' }),
    (key, value) => {
      if (key === 'pattern') found.push(value);
      if (key === 'patternProperties') found.push(...Object.keys(value));
      return value;
    },
  );
  return found;
}

const BUILT_IN = new Set([
  ...[Uint8Array, BigInt, mapOf(Number, String), mapOf(BigInt, String)].flatMap(patternsOf),
  ...CASES.flatMap(([name, args]) => patternsOf({ rules: [ruleOf(name, ...args)] })),
]);

/** V8 stops optimising patterns in a process that has compiled very many, as other tests do. */
const ON_MEGABYTES = `
  const LONG = 8_000_000;
  const pattern = require('node:worker_threads').workerData;
  for (const text of ['1'.repeat(LONG), '0.' + '1'.repeat(LONG), 'aF+/'.repeat(LONG / 4)])
    for (const each of [text, text + '🚢']) new RegExp(pattern, 'u').test(each);
`;

test('the types and rules have patterns', () => expect(BUILT_IN.size).toBeGreaterThan(10));

test.each([...BUILT_IN])(
  '%s compiles in RE2, and gets through megabytes in V8',
  async (pattern) => {
    expect(() => RE2JS.compile(pattern)).not.toThrow();
    const worker = new Worker(ON_MEGABYTES, { eval: true, workerData: pattern });
    expect(await once(worker, 'exit')).toEqual([0]);
  },
);

test.each([
  [
    Uint8Array,
    ['', 'QQ==', 'QUI=', 'QUJD', 'QUJDQQ==', 'QQ', 'Q===', 'QQ==QUJD', 'a-_b', 'QUJD\n'],
  ],
  [BigInt, ['0', '-007', '9'.repeat(10_000), '', '-', '+1', '1.0', '1\n']],
])('the pattern of %o agrees with strict mode', (type, texts) => {
  const pattern = new RegExp(patternsOf(type)[0]!, 'u');
  expect(texts.map((text) => pattern.test(text))).toEqual(
    texts.map((text) => tryMap(text, type, { strict: true }).ok),
  );
});

test("a pattern of the user's own is not dropped for what RE2 lacks", () => {
  expect(patternsOf({ rules: [Matches(/^(?=.*\d).{8,}$/)] })).toEqual([
    String.raw`^(?=.*\d).{8,}$`,
  ]);
});
