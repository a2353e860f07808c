import { expect, test } from 'vitest';
import { IMPORTS, useChromium } from './support/playground.ts';

const open = useChromium();

test('shows all four results of the first example, from a file and offline', async () => {
  const playground = await open(undefined, { offline: true });
  const instance = await playground.result('Instance');
  expect(instance).toMatch(/^Order \{\n {2}orderId: 9007199254740993n,/);
  expect(instance).toContain('isGift: false');
  expect(JSON.parse(await playground.result('toMap'))).toMatchObject({
    order_id: '9007199254740993',
    tags: ['fragile', 'express'],
    shipping: { by: 'post' },
  });
  expect(await playground.result('JSON Schema')).toContain('"order_id"');
  expect(await playground.result('Generated code')).toContain('// map to Order');
  expect(await playground.issues()).toEqual([]);
});

test('each example gives what it is there to show', async () => {
  const playground = await open();
  const shown: Record<string, [instance: string, issues: number]> = {
    'An order': ['Line { sku: "B2", quantity: 1 }', 0],
    'Rules and issues': ['The input has issues', 4],
    'Secrets and groups': ['tier: "free"', 0],
    'Unions and collections': ['Outage {', 0],
    'A tree from rows': ['parent: <cycle to [0]>', 0],
  };
  const offered = await playground.page.locator('#examples option:enabled').allTextContents();
  expect(offered).toEqual(Object.keys(shown));
  for (const [title, [instance, issues]] of Object.entries(shown)) {
    await playground.choose('Examples', title);
    expect(await playground.result('Instance')).toContain(instance);
    expect(await playground.issues()).toHaveLength(issues);
  }
});

test('the instance shows what JSON would hide', async () => {
  const playground = await open();
  await playground.write(
    `${IMPORTS}class All {
      @MapField(Number) accessor count = 0;
      @MapField(String) #pin = '';
      absent = undefined;
      dates = [new Date(0), new Date(NaN)];
      byKey = new Map([[1n, new Set([[-0], NaN])]]);
      again = this.byKey;
      self = this;
      'odd key' = 'a"b';
    }`,
    '{ "count": "3" }',
  );
  expect((await playground.result('Instance')).split('\n')).toEqual([
    'All {',
    '  absent: undefined,',
    '  dates: [ Date("1970-01-01T00:00:00.000Z"), Date("invalid") ],',
    '  byKey: Map(1) { 1n => Set(2) { [ -0 ], NaN } },',
    '  again: <same as byKey>,',
    '  self: <cycle to the root>,',
    '  "odd key": "a\\"b",',
    '  count: 3,',
    '  #pin: ""',
    '}',
  ]);
});

test('maps to the last model until another is chosen, and shows the call', async () => {
  const playground = await open();
  const { page } = playground;
  await playground.write(
    `import { defineMapping, MapField } from 'mapwright';
    class Plain {}
    const never = () => { throw new Error('called'); };
    const Row = defineMapping({ fields: { first: { src: '[0]', type: Number } } });
    class Note { @MapField({ type: String, groups: ['staff'] }) text = ''; }
    const options = { groups: ['staff'] };`,
    '[{ "text": 1 }]',
  );
  expect(await page.locator('#target option').allTextContents()).toEqual(['Row', 'Note']);
  expect(await playground.result('Instance')).toBe('[ Note { text: "1" } ]');
  expect(await page.locator('.call > span').allTextContents()).toEqual([
    'mapMany(input,',
    ', options)',
  ]);
  await playground.paste('Input', '["7"]');
  await playground.choose('Class to map to', 'Row');
  expect(await playground.result('Instance')).toBe('{ first: 7 }');
  expect(await page.locator('#call-start').textContent()).toBe('map(input,');
});

test('pasted JSON gives classes that map it, after a preview and with a way back', async () => {
  const playground = await open();
  const { page } = playground;
  const before = await playground.text('Model');
  const accept = page.getByRole('button', { name: 'Replace model and input' });
  await playground.press('Classes from JSON');
  await playground.paste('JSON sample', '{\n"a" 1}');
  expect(await page.locator('#paste-fault').textContent()).toBe('Line 2: Expected a colon.');
  expect(await accept.isDisabled()).toBe(true);
  await playground.paste(
    'JSON sample',
    '{ "sent_at": "2031-05-06T07:08:09Z", "box": { "kg": 2 } }',
  );
  await page.getByLabel('Class name').fill('parcel');
  expect(await page.locator('#paste-fault').textContent()).toContain('must begin with a capital');
  await page.getByLabel('Class name').fill('Parcel');
  expect(await playground.text('Classes')).toContain('export class Parcel');
  expect(await playground.text('Model')).toBe(before);

  await playground.press('Replace model and input');
  expect(await playground.result('Instance')).toMatch(/^Parcel \{\s+sentAt: Date\(.+\s+box: Box /);
  expect(await playground.issues()).toEqual([]);
  await playground.press('Undo');
  expect(await playground.text('Model')).toBe(before);
  expect(await playground.result('Instance')).toMatch(/^Order/);
});

test("completes the names of Mapwright's options", async () => {
  const playground = await open();
  await playground.write(`${IMPORTS}@Model({ `);
  await playground.page.keyboard.type('unknownK');
  await playground.page.getByRole('option', { name: 'unknownKeys' }).click();
  expect(await playground.text('Model')).toMatch(/@Model\(\{ unknownKeys$/);
});

test('works by keyboard in a narrow window', async () => {
  const playground = await open(undefined, { viewport: { width: 360, height: 700 } });
  const { page } = playground;
  await playground.editor('Input').press('Tab');
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('JSON Schema');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('JSON Schema');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
