import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './app.ts';

const contact = { email: 'ops@example.com' };
const placed = { contact, lines: [{ sku: 'pen', unit_price: '2.5' }], payment_token: 'token' };
const stored = {
  id: 1,
  contact,
  lines: [{ sku: 'pen', quantity: 1, unit_price: 2.5 }],
  status: 'open',
};

async function startWithOneOrder() {
  const app = await createApp();
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const orders = `${await app.getUrl()}/orders`;
  async function send(method: string, path: string, body?: unknown, role = 'customer') {
    const headers = { 'content-type': 'application/json', 'x-role': role };
    const response = await fetch(orders + path, { method, headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  }
  return { send, created: await send('POST', '', placed) };
}

test('places an order, and answers without its payment token', async () => {
  const { send, created } = await startWithOneOrder();
  expect(created).toEqual([201, stored]);
  expect(await send('GET', '?status=open&limit=5')).toEqual([200, [stored]]);
  expect(await send('GET', '?status=shipped')).toEqual([200, []]);
});

test('refuses a bad order with every issue', async () => {
  const { send } = await startWithOneOrder();
  const lines = [{ sku: 'pen', unit_price: 1, quantity: 0 }];
  expect(await send('POST', '', { ...placed, lines, status: 'shipped' })).toMatchObject([
    400,
    { message: ['lines[0].quantity: must be at least 1', 'status: is not a known key'] },
  ]);
  expect((await send('GET', '/first'))[0]).toBe(400);
});

test('lets only staff ship an order and read their note', async () => {
  const { send } = await startWithOneOrder();
  const changes = { status: 'shipped', staff_note: 'fragile' };
  expect((await send('PATCH', '/1', changes))[0]).toBe(400);
  expect(await send('PATCH', '/1', changes, 'staff')).toEqual([200, { ...stored, ...changes }]);
  expect(await send('GET', '/1')).toEqual([200, { ...stored, status: 'shipped' }]);
});
