import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { applyNaming, CONVENTIONS, type Naming } from '../../packages/core/src/paths/naming.ts';
import { compileErrors, ROOT } from './compile.ts';

const folder = mkdtempSync(join(tmpdir(), 'mapwright-forms-'));
afterAll(() => rmSync(folder, { recursive: true }));

// Against the built declarations, where only what is exported can be named.
const BUILT = { paths: { mapwright: [`${ROOT}/dist/index.d.ts`] }, declaration: true };

const NAMES = [
  ...'a A id firstName FirstName first_name first-name FIRST_NAME line1 line1a line1A a1B2c3 1st 42'.split(
    ' ',
  ),
  ...'userID itemIDs itemIDsList itemIDsort IDs As ABs ABsCs ABsCDs ABss AB1s URLs2 sss XMLHttpRequest'.split(
    ' ',
  ),
  ...'parseHTML5Doc iOS aB aBC aBCd _id __v $ref @type _$mixedUp $ __ a__b end_ a$b a.b a[0] -x'.split(
    ' ',
  ),
  ...'größeMax ßeta ÉtatCivil àÉÈs ABsé aVeryLongNameThatGoesOnAndOnForMoreWordsThanAnyoneWouldWriteByHand'.split(
    ' ',
  ),
  ' padded name ',
];

test('SourceOf and WrittenOf hold, and what is inferred can be declared', () => {
  const files = ['forms.ts', 'forms.test.ts'].map((name) => `${import.meta.dirname}/${name}`);
  expect(compileErrors(files, BUILT)).toBe('');
});

test('each convention spells keys as it does at run time, or leaves them open', () => {
  const cases = (Object.keys(CONVENTIONS) as Naming[]).flatMap((naming) => [
    ...NAMES.map((name) => [naming, name, JSON.stringify(applyNaming(naming, name))]),
    ...['名前', 'имяПользователя', 'a😀b'].map((name) => [naming, name, 'string']),
  ]);
  const checks = cases.map(
    ([naming, name, key], at) => `
      const m${at} = defineMapping({ naming: '${String(naming)}', fields: { '${String(name)}': String } });
      true satisfies Same<keyof SourceOf<typeof m${at}> & string, ${String(key)}>;`,
  );
  const file = join(folder, 'names.ts');
  writeFileSync(
    file,
    `import { defineMapping, type SourceOf } from 'mapwright';
     type Same<A, B> = [A, B] extends [B, A] ? true : { found: A; expected: B };
     ${checks.join('')}`,
  );
  expect(compileErrors([file], BUILT)).toBe('');
});
