import { expect, test } from 'vitest';
import { PAGE_URL } from '../scripts/places.ts';
import { IMPORTS, linkTo, packed, type Playground, useChromium } from './support/playground.ts';

const open = useChromium();
const model = `${IMPORTS}class Linked { @MapField(Number) n = 1; }`;

async function follow({ page }: Playground, hash: string) {
  await page.goto(PAGE_URL + hash);
  await page.getByRole('button', { name: 'Run this code' }).waitFor();
}

/** Each run has a frame of its own. */
function countRuns({ page }: Playground) {
  const runs = { count: 0 };
  page.on('frameattached', () => runs.count++);
  return runs;
}

test('the address holds the model, the input, the class and the tab', async () => {
  const first = await open(undefined, { permissions: ['clipboard-read', 'clipboard-write'] });
  await first.write(`${model}\nclass Other { @MapField(String) s = 'é😀'; }`, '{ "n": "4" }');
  await first.choose('Class to map to', 'Linked');
  await expect.poll(() => first.page.url()).toContain('#v1=');
  await first.result('toMap');
  await first.press('Copy link');
  await expect.poll(() => first.notice()).toContain('copied');

  const second = await open(await first.page.evaluate(() => navigator.clipboard.readText()));
  expect(await second.text('Model')).toBe(await first.text('Model'));
  await second.press('Run this code');
  expect(JSON.parse(await second.text('toMap'))).toEqual({ n: 4 });
});

test('code from a link waits for its click, whatever else is done', async () => {
  const playground = await open(PAGE_URL + linkTo({ model }));
  const runs = countRuns(playground);
  expect(await playground.text('Model')).toBe(model);
  expect(await playground.result('Instance')).toContain('Nothing has run');
  await playground.write(`${model}\n`, '{ "n": 2 }');
  await playground.editor('Model').press('ControlOrMeta+Enter');
  await playground.result('Generated code');
  await playground.page.reload();
  await playground.settled();
  expect(runs.count).toBe(0);
  await playground.press('Run this code');
  expect(runs.count).toBe(1);
  expect(await playground.result('Instance')).toMatch(/^Linked/);
});

test('a link in an open page waits too, also after an earlier one was run', async () => {
  const playground = await open(PAGE_URL + linkTo({ model }));
  await playground.press('Run this code');
  const runs = countRuns(playground);
  await follow(playground, linkTo({ model: model.replace('Linked', 'Second') }));
  await playground.settled();
  expect(await playground.text('Model')).toContain('Second');
  expect(await playground.result('Instance')).toContain('Nothing has run');
  expect(runs.count).toBe(0);
});

test("no undo runs a link's code", async () => {
  const playground = await open(PAGE_URL + linkTo({ model }));
  await playground.choose('Examples', 'An order');
  await playground.editor('Model').press('ControlOrMeta+z');
  await playground.settled();
  expect(await playground.result('Instance')).toMatch(/^Order/);
  const runs = countRuns(playground);
  await playground.press('Undo');
  expect(await playground.text('Model')).toBe(model);
  expect(await playground.result('Instance')).toContain('Nothing has run');
  expect(runs.count).toBe(0);
});

test.for([
  ['of another page', '#install', 'not one of this playground'],
  ['that is cut short', linkTo({ model }).slice(0, -9), 'damaged'],
  ['that is not base64', '#v1=%%%', 'damaged'],
  ['of another shape', linkTo({ model: { length: 1 } }), 'damaged'],
  ['that unpacks to 50 MB', packed(' '.repeat(50e6)), 'more than 1 MB'],
] as const)('a link %s gets a message, and the page works', async ([, hash, message]) => {
  const playground = await open(PAGE_URL + hash);
  expect(await playground.notice()).toContain(message);
  expect(await playground.result('Instance')).toMatch(/^Order/);
});

test('a damaged link leaves the work in an open page', async () => {
  const playground = await open();
  await playground.write(model);
  await playground.page.goto(`${PAGE_URL}#v1=AAAA`);
  await expect.poll(() => playground.notice()).toContain('damaged');
  expect(await playground.text('Model')).toBe(model);
});

test('says so when the state outgrows the address, and leaves no older one there', async () => {
  const playground = await open(PAGE_URL + linkTo({ model }));
  await playground.paste('Input', JSON.stringify(Array(20_000).fill('x'.repeat(50)), null, 1));
  await expect.poll(() => playground.notice()).toContain('the address does not hold them');
  expect(playground.page.url()).not.toContain('v1=');
});
