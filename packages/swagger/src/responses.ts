import { describeType, followLazy, modelOfClass } from '@mapwright/core/describing';
import type { Data, JsonSchema } from '@mapwright/core/values';
import { HttpStatus, RequestMethod, StreamableFile } from '@nestjs/common';
import type { Components } from './components.ts';
import { KEYS, reflect } from './metadata.ts';
import type { Message } from './request-body.ts';
import { listedOn, type Route } from './route.ts';

const WITHOUT_CONTENT: number[] = [HttpStatus.NO_CONTENT, HttpStatus.RESET_CONTENT];

function statusOf({ handler }: Route): number {
  const isPost = reflect.getMetadata(KEYS.method, handler) === RequestMethod.POST;
  return reflect.getMetadata(KEYS.httpCode, handler) ?? (isPost ? 201 : 200);
}

/** The interceptors pass these on. */
function isSentAsItIs(type: unknown): boolean {
  const prototype: unknown = typeof type === 'function' && type.prototype;
  return [StreamableFile, Uint8Array].some((each) => type === each || prototype instanceof each);
}

/** Whether a handler gives a list. Undefined where the compiler does not record it, as inside a promise. */
function returnsList(recorded: unknown): boolean | undefined {
  if (recorded === Array) return true;
  if (typeof recorded !== 'function' || recorded === Object) return undefined;
  const hides = ['then', 'subscribe', Symbol.iterator, Symbol.asyncIterator];
  return hides.some((key) => key in Object(recorded.prototype)) ? undefined : false;
}

/** The type of `@MapResponse` also stands for the items of an array. */
function oneOrMany(type: unknown, schema: JsonSchema, isList: boolean | undefined): JsonSchema {
  const list = { type: 'array', items: schema };
  const { kind } = describeType(type);
  if (isList === false || kind === 'list' || kind === 'collection' || kind === 'tuple')
    return schema;
  return isList ? list : { anyOf: [schema, list] };
}

/** The schema of a route's success, unless Nest's stands. `declared` is its `@ApiResponse`. */
function successOf(route: Route, declared: Data, components: Components): JsonSchema | undefined {
  const { controller, handler, responseType, responseView } = route;
  const recorded = reflect.getMetadata(KEYS.returnType, controller.prototype, handler.name);
  const isOtherAnswer = [KEYS.sendsEvents, KEYS.redirect, KEYS.render].some((key) =>
    reflect.getMetadata(key, handler),
  );
  if (isOtherAnswer || route.answersByItself || isSentAsItIs(recorded)) return undefined;
  if (declared.schema ?? declared.content ?? declared.standardSchema) return undefined;
  const named = followLazy(declared.type);
  if (isSentAsItIs(named)) return undefined;
  if (!responseType)
    return !named && modelOfClass(recorded)
      ? components.schemaOf(recorded, responseView)
      : undefined;
  // The CLI plugin names the class that the handler returns, of which only the fields of the type are sent.
  const saysList = !!declared.isArray || Array.isArray(named);
  const isList = saysList || (named && named !== Object ? false : returnsList(recorded));
  return oneOrMany(responseType, components.schemaOf(responseType, responseView), isList);
}

/** The responses of an operation: Nest's, and the one that `@MapResponse` or the return type declares. */
export function responsesOf(
  route: Route,
  fromNest: Record<string, Message>,
  components: Components,
): Record<string, Message> {
  const theirs = components.linked(fromNest, route.responseView);
  const status = statusOf(route);
  const [ofHandler, ofController] = [route.handler, route.controller].map(
    (target) => reflect.getMetadata<Record<number, Data>>(KEYS.apiResponse, target)?.[status],
  );
  const declared = ofHandler ?? ofController ?? {};
  const schema = !WITHOUT_CONTENT.includes(status) && successOf(route, declared, components);
  if (!schema) return theirs;
  const produced = listedOn<string>(route, KEYS.apiProduces);
  const content = (produced.length > 0 ? produced : ['application/json']).map((media) => [
    media,
    { ...theirs[status]?.content?.[media], schema: components.dialect.write(schema) },
  ]);
  const success = { description: '', ...theirs[status], content: Object.fromEntries(content) };
  return { ...theirs, [status]: success };
}
