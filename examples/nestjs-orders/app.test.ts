import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './app.ts';

const contact = { email: 'ops@example.com' };
const lines = [{ sku: 'pen', quantity: 2, unit_price: 2.5 }];
const placed = { contact, lines, payment_token: 'token' };
const summary = { id: 1, placed_at: expect.any(String), status: 'open' };
const stored = { ...summary, contact, lines };

/** Each request and answer is also checked against the document that the application serves. */
async function startWithOneOrder() {
  const app = await createApp();
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  const { paths, components } = await (await fetch(`${url}/docs-json`)).json();
  const ajv = formats(new Ajv({ keywords: ['components', 'example'] }));
  const fits = (message: { content: Record<string, { schema: object }> }, value: unknown) =>
    ajv.validate({ ...message.content['application/json']!.schema, components }, value);

  async function send(method: string, path: string, body?: unknown, token = 'guest') {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    const [status, answer] = [response.status, await response.json()];
    const template = path.replace(/\?.*/, '').replace(/(?<=orders\/).+/, '{id}');
    const { requestBody, responses } = paths[template][method.toLowerCase()];
    expect(responses).toHaveProperty(String(status));
    if (body) expect(fits(requestBody, body)).toBe(status !== 400);
    if (response.ok) expect(fits(responses[status], answer) || ajv.errorsText()).toBe(true);
    return [status, answer];
  }
  return { send, schemas: components.schemas, created: await send('POST', '/orders', placed) };
}

test('places an order, and answers without its payment token', async () => {
  const { send, created } = await startWithOneOrder();
  expect(created).toEqual([201, stored]);
  expect(await send('GET', '/orders?status=open,shipped&limit=5')).toEqual([200, [summary]]);
  expect(await send('GET', '/orders?status=shipped')).toEqual([200, []]);
  expect((await send('GET', '/orders/2'))[0]).toBe(404);
});

test('refuses a bad order with every issue', async () => {
  const { send } = await startWithOneOrder();
  const bad = { ...placed, lines: [{ ...lines[0], quantity: 0 }], status: 'shipped' };
  expect(await send('POST', '/orders', bad)).toMatchObject([
    400,
    { message: ['lines[0].quantity: must be at least 1', 'status: is not a known key'] },
  ]);
  expect((await send('GET', '/orders/first'))[0]).toBe(400);
});

test('lets only staff change an order and read their note', async () => {
  const { send } = await startWithOneOrder();
  const changes = { status: 'shipped', staff_note: 'fragile' };
  const changed = { ...stored, ...changes };
  expect((await send('PATCH', '/orders/1', changes))[0]).toBe(403);
  expect(await send('PATCH', '/orders/1', changes, 'staff')).toEqual([200, changed]);
  expect(await send('PATCH', '/orders/1', {}, 'staff')).toEqual([200, changed]);
  expect((await send('PATCH', '/orders/1', { lines }, 'staff'))[0]).toBe(400);
  expect(await send('GET', '/orders/1')).toEqual([200, { ...stored, status: 'shipped' }]);
});

test('documents the payment token in the request alone', async () => {
  const { schemas } = await startWithOneOrder();
  const showing = Object.keys(schemas).filter((name) => schemas[name].properties.payment_token);
  expect(showing).toEqual(['CreateOrder']);
  expect(schemas.Order.required).toEqual(['id', 'placed_at', 'status', 'contact', 'lines']);
});
