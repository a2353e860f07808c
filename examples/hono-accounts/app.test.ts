import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import type { Account } from './account.ts';
import { createApp } from './app.ts';

const signUp = {
  email: 'ops@example.com',
  password: 'correct horse battery',
  preferences: { time_zone: 'CET' },
};
const created = {
  id: 1,
  email: 'ops@example.com',
  preferences: { weekly_digest: true, time_zone: 'CET' },
  plan: 'free',
};

async function startServer() {
  const accounts = new Map<number, Account>();
  const server = serve({ fetch: createApp(accounts).fetch, hostname: '127.0.0.1', port: 0 });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  async function send(method: string, path: string, body?: unknown) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  }
  return { accounts, origin, send };
}

test('creates an account, and answers without the password or its hash', async () => {
  const { accounts, send } = await startServer();
  expect(await send('POST', '/accounts', signUp)).toEqual([201, created]);
  expect(accounts.get(1)!.passwordHash).toMatch(/^[\da-f]{32}:[\da-f]{64}$/);
});

test('refuses a bad request with every issue, and does not echo it', async () => {
  const { send } = await startServer();
  expect(
    await send('POST', '/accounts', {
      emial: 'ops@example.com',
      password: 'hunter2',
      plan: 'gold',
    }),
  ).toEqual([
    400,
    {
      errors: {
        email: ['is required'],
        password: ['must have at least 12 characters'],
        emial: ['is not a known key; did you mean "email"?'],
        plan: ['is not a known key'],
      },
    },
  ]);
});

test('patches what is sent, or nothing at all', async () => {
  const { accounts, send } = await startServer();
  await send('POST', '/accounts', signUp);
  const { passwordHash } = accounts.get(1)!;
  expect(await send('PATCH', '/accounts/1', { display_name: 'Ops', email: 'nope' })).toEqual([
    400,
    { errors: { email: ['must be an e-mail address'] } },
  ]);
  expect(await send('PATCH', '/accounts/1', { preferences: { weekly_digest: 'false' } })).toEqual([
    200,
    { ...created, preferences: { weekly_digest: false, time_zone: 'CET' } },
  ]);
  expect(accounts.get(1)!.passwordHash).toBe(passwordHash);
});

test('describes requests and responses', async () => {
  const [, { request, response }] = await (await startServer()).send('GET', '/schemas/account');
  expect([request.required, response.required]).toEqual([
    ['email', 'password'],
    ['id', 'email'],
  ]);
  expect(response.properties).not.toHaveProperty('password');
});

test('takes a profile as a multipart form', async () => {
  const { origin, send } = await startServer();
  await send('POST', '/accounts', signUp);
  async function post(fields: Record<string, string | File>) {
    const body = new FormData();
    for (const [key, value] of Object.entries(fields)) body.append(key, value);
    const response = await fetch(`${origin}/accounts/1/profile`, { method: 'POST', body });
    return [response.status, await response.json()];
  }

  const avatar = new File(['pixels'], 'me.png', { type: 'image/png' });
  const preferences = { weekly_digest: false, time_zone: 'CET' };
  expect(
    await post({ email: '', display_name: 'Ops', avatar, preferences: '{"weekly_digest":false}' }),
  ).toEqual([200, { ...created, display_name: 'Ops', preferences }]);
  expect((await post({ avatar: new File([], '') }))[0]).toBe(200);
  expect(await (await fetch(`${origin}/accounts/1/avatar`)).text()).toBe('pixels');

  expect(await post({ avatar: new File(['x'], 'a.txt'), plan: 'gold' })).toEqual([
    400,
    { errors: { avatar: ['must be a PNG or a JPEG of up to 1 MB'], plan: ['is not a known key'] } },
  ]);
});
