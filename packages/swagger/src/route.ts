import { followLazy, modelOfClass } from '@mapwright/core/describing';
import { isObject } from '@mapwright/core/values';
import { type DeclaredOptions, declaredOptions } from '@mapwright/nestjs/internal';
import type { INestApplication } from '@nestjs/common';
import { type Declaration, KEYS, reflect } from './metadata.ts';
import { type View, viewOf } from './view.ts';

export type Location = 'body' | 'query' | 'path';

/** By Nest's `RouteParamtypes`. */
const LOCATIONS: Record<string, Location> = { 3: 'body', 4: 'query', 5: 'path' };
const RESPONSE_OR_NEXT = /^[12]:/;

/** A parameter of a handler that the client fills. */
export interface Argument {
  readonly index: number;
  readonly location: Location;
  /** The name in `@Query('name')`. */
  readonly key: string | undefined;
  /** What the compiler recorded. */
  readonly recorded: unknown;
  /** Set where a model or a pipe says more than Nest would. */
  readonly type: unknown;
  readonly hasMapPipe: boolean;
  readonly isRequired: boolean;
  readonly view: View;
}

export interface Route {
  readonly controller: Declaration;
  readonly handler: Declaration;
  readonly arguments: readonly Argument[];
  /** The models of `@ApiQuery({ type })` without a name. */
  readonly queryModels: readonly unknown[];
  /** The handler takes `@Res()`, so what it returns is not sent. */
  readonly answersByItself: boolean;
  /** The type that the interceptors write. */
  readonly responseType: unknown;
  readonly responseView: View;
}

/** What `@nestjs/swagger` reads of an application too. */
interface Internals {
  readonly config: { getGlobalPipes(): unknown[]; getGlobalInterceptors(): unknown[] };
  readonly container: {
    getModules(): Map<string, { injectables: Map<unknown, { instance?: unknown }> }>;
  };
}

interface StoredArgument {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: readonly unknown[];
  readonly schema?: unknown;
}

/** The options of those pipes or interceptors that are ours. One that is given as a class was made by Nest. */
function optionsOf(enhancers: readonly unknown[], { container }: Internals): DeclaredOptions[] {
  const instanceOf = (token: unknown): unknown =>
    [...container.getModules().values()]
      .map(({ injectables }) => injectables.get(token)?.instance)
      .find(isObject);
  return enhancers
    .map((each) => (typeof each === 'function' ? instanceOf(each) : each))
    .flatMap((each) => (isObject(each) && declaredOptions.get(each)) || []);
}

function argumentOf(
  location: Location,
  { index, data, schema }: StoredArgument,
  recorded: unknown,
  pipes: readonly DeclaredOptions[],
): Argument {
  const key = typeof data === 'string' && data ? data : undefined;
  const pipe = pipes.find(({ type }) => type) ?? pipes[0];
  const model = !schema && modelOfClass(recorded) ? recorded : undefined;
  // A segment of a path is only the key by which a later pipe finds the model.
  const type = pipe?.type ?? (model && location === 'path' && key ? String : model);
  return {
    index,
    location,
    key,
    recorded,
    type,
    hasMapPipe: !!pipe,
    isRequired: pipe?.required ?? (!key || !!modelOfClass(type)),
    view: viewOf('in', pipe && [pipe]),
  };
}

/** The model that an `@ApiQuery` spreads into parameters, if it does. */
export function spreadModelOf(parameter: unknown): unknown {
  const { name, type, in: location } = parameter as Record<string, unknown>;
  const resolved = !name && location === 'query' && followLazy(type);
  return modelOfClass(resolved) && resolved;
}

export function routeOf(
  app: INestApplication,
  controller: Declaration,
  handler: Declaration,
): Route {
  const internals = app as unknown as Internals;
  const { config } = internals;
  const { name } = handler;
  const stored = Object.entries(
    reflect.getMetadata<Record<string, StoredArgument>>(KEYS.arguments, controller, name) ?? {},
  );
  const recorded = reflect.getMetadata<unknown[]>(KEYS.parameterTypes, controller.prototype, name);
  const declared = (key: string): unknown[] => listedOn({ controller, handler }, key);
  const pipes = [...config.getGlobalPipes(), ...declared(KEYS.pipes)];
  const interceptors = optionsOf(
    [...config.getGlobalInterceptors(), ...declared(KEYS.interceptors)],
    internals,
  );
  return {
    controller,
    handler,
    arguments: stored
      .sort(([, one], [, other]) => one.index - other.index)
      .flatMap(([id, argument]) => {
        const location = LOCATIONS[id.split(':')[0]!];
        if (!location) return [];
        const own = optionsOf([...pipes, ...(argument.pipes ?? [])], internals);
        return argumentOf(location, argument, recorded?.[argument.index], own);
      }),
    queryModels: [...new Set(declared(KEYS.apiParameters).map(spreadModelOf))].filter(Boolean),
    answersByItself:
      stored.some(([id]) => RESPONSE_OR_NEXT.test(id)) &&
      !reflect.getMetadata(KEYS.passesThrough, controller, name),
    responseType: interceptors.filter((options) => 'type' in options).at(-1)?.type,
    responseView: viewOf('out', interceptors),
  };
}

/** A list from the metadata of the controller, followed by the handler's. */
export function listedOn<Item>(route: Pick<Route, 'controller' | 'handler'>, key: string): Item[] {
  return [route.controller, route.handler].flatMap(
    (target) => reflect.getMetadata<Item[]>(key, target) ?? [],
  );
}

/** Without an argument the handler maps by itself, as with `@BodyMapper`, and may pass any options. */
export function requestViewOf(route: Route, location: Location): View {
  const argument = route.arguments.find((each) => each.location === location);
  return argument?.view ?? viewOf('in', [{ dependsOnRequest: true }]);
}
