import { type INestApplication, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { afterAll, beforeAll } from 'vitest';

export const IS_FASTIFY = process.env.PLATFORM === 'fastify';

/** Runs an application on loopback for the tests of the current suite. */
export function serve(metadata: ModuleMetadata, prepare?: (app: INestApplication) => unknown) {
  @Module(metadata)
  class Root {}

  const logged: unknown[] = [];
  const logger = { log() {}, warn() {}, error: (error: unknown) => void logged.push(error) };
  let app: INestApplication;
  beforeAll(async () => {
    const adapter = IS_FASTIFY
      ? new FastifyAdapter({ forceCloseConnections: true })
      : new ExpressAdapter();
    app = await NestFactory.create(Root, adapter, {
      logger,
      abortOnError: false,
      forceCloseConnections: true,
    });
    await prepare?.(app);
    await app.listen(0, '127.0.0.1');
  });
  afterAll(() => app.close());

  async function request(route: string, body?: unknown, headers: Record<string, string> = {}) {
    const [method, path] = route.split(' ') as [string, string];
    const isForm = body instanceof URLSearchParams || body instanceof FormData;
    const type: Record<string, string> =
      body === undefined || isForm ? {} : { 'content-type': 'application/json' };
    return fetch((await app.getUrl()) + path, {
      method,
      headers: { ...type, ...headers },
      body: isForm ? body : JSON.stringify(body),
    });
  }

  /** The status, and the body as JSON or else as text. */
  async function send(...parameters: Parameters<typeof request>) {
    const response = await request(...parameters);
    const isJson = response.headers.get('content-type')?.startsWith('application/json');
    return [response.status, await (isJson ? response.json() : response.text())];
  }

  return { app: () => app, request, send, lastError: () => String(logged.at(-1)) };
}

/** What `send` gives for a 400 with these messages. */
export function refusal(...message: string[]) {
  return [400, { statusCode: 400, error: 'Bad Request', message }];
}
