import { type INestApplication, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { createDocument } from 'mapwright/swagger';
import { onTestFinished } from 'vitest';

export const CONFIG = { openapi: '3.0.0', info: { title: 'Test', version: '1' } };

export async function appOf(
  metadata: ModuleMetadata,
  prepare?: (app: INestApplication) => unknown,
) {
  @Module(metadata)
  class Root {}
  const app = await NestFactory.create(Root, new ExpressAdapter(), {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  prepare?.(app);
  return app;
}

/** The document of one controller, as its readers get it. */
export async function documentOf(
  controller,
  prepare?: (app: INestApplication) => unknown,
  openapi = '3.0.0',
) {
  const app = await appOf({ controllers: [controller] }, prepare);
  const document = JSON.parse(JSON.stringify(createDocument(app, { ...CONFIG, openapi })));
  const operation = (route: string) => {
    const [method, path] = route.split(' ') as [string, string];
    return document.paths[path][method.toLowerCase()];
  };
  const schemaIn = (message) => message?.content?.['application/json'].schema;
  const ajv = addFormats(new (openapi === '3.0.0' ? Ajv : Ajv2020)({ strict: false }));
  return {
    app,
    document,
    operation,
    schemas: document.components.schemas,
    body: (route: string) => schemaIn(operation(route).requestBody),
    response: (route: string, status = 200) => schemaIn(operation(route).responses[status]),
    accepts: (schema, value) => ajv.validate({ ...schema, components: document.components }, value),
  };
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (items) => ({ type: 'array', items });
export const keysOf = (schema) => Object.keys(schema.properties);
