import { expect, test } from 'vitest';
import { IMPORTS, useChromium } from './support/playground.ts';

const open = useChromium();

test.for([
  ['a syntax error', 'const a = ;', /^model:2 \| Expression expected/, ';'],
  [
    'a field that does not fit its type',
    'class A {\n@MapField(Date) at?: Map<string, () => number>;\n}',
    /^model:3 \| The field gives Date, but the property holds Map<string, \(\) => number>.* \| type$/,
    '@MapField(Date)',
  ],
  [
    'a thrown error',
    "class A { @MapField(Number) n = 1; }\nthrow new RangeError('no');",
    /^model:3 \| no \| RangeError$/,
    "new RangeError('no');",
  ],
  [
    'a DefinitionError',
    "class B { @MapField(Number) n = 1; }\nclass A {\n@MapField({ src: 'a[', type: Number })\nn = 1;\n}",
    /^model:5 \| A\.n: .* \| DefinitionError$/,
    'n',
  ],
  [
    'a value that toMap cannot write',
    'class A {\n@MapField(Number) n = NaN;\n}',
    /^model:3 \| A\.n: toMap cannot write it/,
    'n',
  ],
  [
    'a DefinitionError of a mapping',
    "import { defineMapping } from 'mapwright';\nconst A = defineMapping({ fields: {\nn: { src: 'a[', type: Number } } });",
    /^model:4 .* DefinitionError$/,
    'n',
  ],
  ['a finding of check', 'class A {\n@MapField() any = 1;\n}', /^model:3 .* untyped_field$/, 'any'],
] as const)('marks %s in the model', async ([, model, issue, underlined]) => {
  const playground = await open();
  await playground.write(IMPORTS + model);
  expect(await playground.issues()).toEqual([expect.stringMatching(issue)]);
  expect(await playground.underlined('Model')).toEqual([underlined]);
});

test('marks both the value and the line when a transformer throws', async () => {
  const playground = await open();
  await playground.write(
    `${IMPORTS}class A {
      @MapField({ type: String, only: 'in',
        transformer: (text) => decodeURI(text) }) path = '';
    }`,
    '{ "path": "%" }',
  );
  expect(await playground.issues()).toEqual([
    expect.stringMatching(/^input:1 \| path: .* transformer_failed$/),
    expect.stringMatching(/^model:4 \| .*while mapping path.* URIError$/),
  ]);
});

test('says what can be imported, and when there is no model', async () => {
  const playground = await open();
  await playground.write("\nimport 'mapwright/node';");
  expect((await playground.issues())[0]).toMatch(/^model:2 \| Cannot import mapwright\/node\./);
  await playground.write('class Plain {}');
  expect(await playground.issues()).toEqual([expect.stringContaining('nothing to map to')]);
});

test('marks a fault of the JSON, and still shows the schema', async () => {
  const playground = await open();
  await playground.paste('Input', '{\n"a": 1,\n"b": yes\n}');
  await playground.settled();
  expect(await playground.issues()).toEqual([expect.stringMatching(/^input:3 \| This is not/)]);
  expect(await playground.underlined('Input')).toEqual(['yes']);
  expect(await playground.result('Instance')).toContain('not JSON');
  expect(await playground.result('JSON Schema')).toContain('"order_id"');
});

test('underlines each issue at its value, and a click goes there', async () => {
  const playground = await open();
  await playground.write(
    `${IMPORTS}class Item { @MapField({ type: Number, required: true }) n!: number; }
    @Model({ unknownKeys: 'reject' })
    class List { @MapField([Item]) items: Item[] = []; }`,
    '{ "items": [\n{ "n": 1, "n": "x" },\n{}\n],\n"extra": 1 }',
  );
  expect(await playground.underlined('Input')).toEqual(['"x"', '{', '"extra"']);
  await playground.page.getByRole('button', { name: /^input:2 items\[0\]\.n:/ }).click();
  await playground.page.keyboard.type('5');
  await playground.settled();
  expect(await playground.text('Input')).toContain('{ "n": 1, "n": 5 }');
  expect(await playground.underlined('Input')).toEqual(['{', '"extra"']);
});

test('goes on after a model and an input that are too deep to read', async () => {
  const playground = await open();
  await playground.write('(\n'.repeat(30_000), '[\n'.repeat(30_000));
  expect(await playground.issues()).toEqual([
    expect.stringContaining('The input is nested too deeply'),
    expect.stringContaining('TypeScript could not read the model'),
  ]);
  await playground.choose('Examples', 'An order');
  expect(await playground.result('Instance')).toMatch(/^Order/);
  expect(await playground.issues()).toEqual([]);
});
