import { type Data, isPlainObject } from '@mapwright/core/values';
import { adoptMixedClasses } from '@mapwright/nestjs/internal';
import type { INestApplication } from '@nestjs/common';
import type { OpenAPIObject, SwaggerDocumentOptions } from '@nestjs/swagger';
import { mapValues } from 'lodash-es';
import { Components } from './components.ts';
import { dialectOf } from './dialects.ts';
import { type Parameter, parametersOf } from './parameters.ts';
import { namesIn, reachedFrom } from './references.ts';
import { type Message, requestBodyOf } from './request-body.ts';
import { responsesOf } from './responses.ts';
import { ROUTE, Scanner } from './scanner.ts';
import { viewOf } from './view.ts';

interface Operation {
  readonly [ROUTE]: number;
  readonly parameters?: Parameter[];
  readonly requestBody?: Message;
  readonly responses: Record<string, Message>;
}

function completed(marked: Operation, path: string, components: Components): Data {
  const { [ROUTE]: index, ...operation } = marked;
  const route = components.scanner.routes[index]!;
  const parameters = parametersOf(route, path, operation.parameters ?? [], components);
  const requestBody = requestBodyOf(route, operation.requestBody, components);
  return {
    ...operation,
    ...((operation.parameters ?? parameters[0]) && { parameters }),
    ...(requestBody && { requestBody }),
    responses: responsesOf(route, operation.responses, components),
  };
}

/** Operations are also under `additionalOperations`. */
function withOperations(item: unknown, path: string, components: Components): unknown {
  if (!isPlainObject(item)) return item;
  if (ROUTE in item) return completed(item as unknown as Operation, path, components);
  return mapValues(item, (inner) => withOperations(inner, path, components));
}

/** The components that stay although nothing may refer to them. Not those that only a model's secret led Nest to. */
function keptNames(scanner: Scanner, rest: unknown): string[] {
  const { schemas, models } = scanner;
  const explained = reachedFrom([...namesIn(rest), ...models.keys()], (name) => schemas.get(name));
  const others = [...schemas.keys()].filter((name) => !explained.has(name));
  return [...scanner.extraNames(), ...others];
}

/**
 * `SwaggerModule.createDocument`, with the bodies, parameters and responses that models declare. Call
 * it once the global pipes and interceptors are set.
 *
 * @example
 * const config = new DocumentBuilder().setTitle('Orders').build();
 * SwaggerModule.setup('docs', app, createDocument(app, config));
 */
export function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, 'paths'>,
  options: SwaggerDocumentOptions = {},
): OpenAPIObject {
  // A script that only writes the document has made no pipe.
  void adoptMixedClasses();
  const scanner = new Scanner(app, config, options);
  const scanned = scanner.scanApplication();
  const { schemas: _, ...shared } = scanned.components ?? {};
  const rest: Data = { ...scanned, components: shared };
  const kept = keptNames(scanner, rest);
  const components = new Components(scanner, dialectOf(scanned.openapi));
  const whole = mapValues(rest, (part, key) => {
    if (key === 'paths' || key === 'webhooks')
      return mapValues(part as Data, (item, path) => withOperations(item, path, components));
    if (key !== 'components') return part;
    return mapValues(shared, (each, kind) =>
      kind === 'requestBodies' || kind === 'parameters'
        ? components.linked(each, viewOf('in'))
        : each,
    );
  });
  // What is left, such as a callback, is sent by the server.
  const [document, schemas] = components.finish(components.linked(whole, viewOf('out')), kept);
  const all = { ...scanned.components, ...(document.components as Data), schemas };
  return { ...scanned, ...document, components: all };
}
