import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { ROOT, run } from '../package/install.ts';
import { newPage } from './support/playwright.ts';
import { emptyFolder } from './support/programs.ts';
import { serve } from './support/vite-server.ts';

let project: string;
beforeAll(() => {
  project = emptyFolder();
  cpSync(join(ROOT, 'examples/react-invoices'), project, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  run(project, 'npm', 'pkg', 'set', `dependencies.mapwright=file:${inject('tarball')}`);
  run(project, 'npm', 'install', '--no-audit', '--no-fund');
});

const eventually = (read: () => unknown) => expect.poll(read, { timeout: 20_000 });

/** The example with a server of its own, so that no test sees what another saved. */
async function open(reference?: string) {
  const { page, thrown } = await newPage();
  onTestFinished(() => expect(thrown).toEqual([]));
  const sent: unknown[] = [];
  page.on('request', (request) => request.method() === 'PUT' && sent.push(request.postDataJSON()));
  const { url } = await serve(project, 'dev');
  await page.goto(url);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  if (reference) await button(reference).click();
  return {
    page,
    sent,
    button,
    rows: () => page.locator('tbody tr').allInnerTexts(),
    alerts: async () => (await page.getByRole('alert').allInnerTexts()).filter(Boolean),
    fill: async (values: Record<string, string>) => {
      for (const [name, value] of Object.entries(values))
        await page.fill(`[name="${name}"]`, value);
    },
    /** By the name of each invalid input, the text that describes it. */
    issues: () =>
      page.$$eval('[aria-invalid=true]', (inputs: HTMLInputElement[]) =>
        Object.fromEntries(
          inputs.map((input) => [
            input.name,
            document.getElementById(input.getAttribute('aria-describedby')!)!.textContent,
          ]),
        ),
      ),
  };
}

test('it passes the type check, and builds', () => {
  expect(run(project, 'npm', 'run', 'build')).toContain('dist/index.html');
});

test('the list turns its pages, whose items are instances', async () => {
  const { page, button, rows } = await open();
  await eventually(rows).toHaveLength(3);
  expect((await rows())[0]).toBe('INV-1\tBergen Boatyard\tMay 10, 2031\t€25.00');
  expect(await button('Previous').isDisabled()).toBe(true);
  await button('Next').click();
  await page.getByText('Page 2 of 3').waitFor();
  await button('Next').click();
  await eventually(rows).toEqual(['INV-7\tTurku Boatyard\tMay 16, 2031\t€100.00']);
  expect(await button('Next').isDisabled()).toBe(true);
});

test("the model's issues stand at their fields until mended, and nothing is sent", async () => {
  const { button, fill, issues, sent } = await open('INV-1');
  await button('Add a line').click();
  await fill({
    reference: '12',
    due_on: '',
    'customer.billing_email': 'bergen',
    'lines.0.quantity': '0',
    'lines.1.unit_price': 'ten',
  });
  await button('Save').click();
  const others = {
    reference: 'must look like INV-12',
    due_on: 'is required',
    'customer.billing_email': 'must be an e-mail address',
    'lines.1.product': 'is required',
    'lines.1.unit_price': 'is not a valid number',
  };
  await eventually(issues).toEqual({ ...others, 'lines.0.quantity': 'must be at least 1' });
  await fill({ 'lines.0.quantity': '4' });
  await eventually(issues).toEqual(others);
  expect(sent).toEqual([]);
});

test('an issue of the list itself stands at the list', async () => {
  const { button, alerts, sent } = await open('INV-1');
  await button('Remove').click();
  await button('Save').click();
  await eventually(alerts).toEqual(['must not be empty']);
  await button('Add a line').click();
  await eventually(alerts).not.toContain('must not be empty');
  await button('Remove').click();
  await eventually(alerts).toEqual(['must not be empty']);
  expect(sent).toEqual([]);
});

test("the server's issues stand at their fields, and the mended form is saved", async () => {
  const { button, fill, issues, rows, sent } = await open('INV-1');
  await button('Add a line').click();
  await fill({
    reference: 'INV-2',
    due_on: '2031-06-01',
    'customer.billing_email': 'cork@example.com',
    'lines.1.product': 'Tar',
    'lines.1.quantity': '3',
    'lines.1.unit_price': '7.25',
  });
  await button('Save').click();
  await eventually(issues).toEqual({
    reference: 'is already in use',
    'customer.billing_email': 'belongs to another customer',
    'lines.1.product': 'must be one of Rope, Sailcloth, Varnish',
  });

  await fill({
    reference: 'INV-20',
    'customer.billing_email': 'office@example.com',
    'lines.1.product': 'Varnish',
  });
  await button('Save').click();
  await eventually(rows).toContain('INV-20\tBergen Boatyard\tJun 1, 2031\t€46.75');
  expect(sent.at(-1)).toEqual({
    reference: 'INV-20',
    due_on: '2031-06-01',
    customer: { name: 'Bergen Boatyard', billing_email: 'office@example.com' },
    lines: [
      { product: 'Rope', quantity: 2, unit_price: 12.5 },
      { product: 'Varnish', quantity: 3, unit_price: 7.25 },
    ],
  });
});

test('a failed request is reported, and the form keeps its text', async () => {
  const { page, button, fill, alerts } = await open('INV-1');
  await page.route('**/api/invoices/1', (route) => route.fulfill({ status: 503 }));
  await fill({ reference: 'INV-30' });
  await button('Save').click();
  await eventually(alerts).toEqual(['The server answered 503.']);
  expect(await page.getByLabel('Reference').inputValue()).toBe('INV-30');
});

test('an answer that does not fit the model is reported with its place', async () => {
  const { page, button, alerts } = await open();
  const json = { paging: { page: 2, page_count: 3 }, items: [{ id: 'four' }] };
  await page.route('**/api/invoices?page=2', (route) => route.fulfill({ json }));
  await button('Next').click();
  await eventually(alerts).toEqual([expect.stringContaining('items[0].id')]);
});
