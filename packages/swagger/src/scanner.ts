import { followLazy, modelOfClass } from '@mapwright/core/describing';
import { type Data, type JsonSchema, remember } from '@mapwright/core/values';
import type { INestApplication, Type } from '@nestjs/common';
import {
  ApiProperty,
  getSchemaPath,
  type OpenAPIObject,
  type SwaggerDocumentOptions,
  SwaggerModule,
} from '@nestjs/swagger';
import { type Declaration, KEYS, type Overlay, reflect, withOverlay } from './metadata.ts';
import { nameIn } from './references.ts';
import { type Route, routeOf, spreadModelOf } from './route.ts';

/** On an operation, the index of its route. */
export const ROUTE = 'x-mapwright-route';

/** The name that a placeholder stands in for. */
export function withoutPlaceholder(name: string): string {
  return name.replace(/~\d+$/, '');
}

/**
 * Has `@nestjs/swagger` do all that it can: paths, operations and the classes that are not models. It
 * knows components only by name, so it is shown each model under a placeholder that no other class has.
 */
export class Scanner {
  readonly routes: Route[] = [];
  /** Nest's components so far, by name. */
  readonly schemas = new Map<string, JsonSchema>();
  /** The classes of models, by placeholder. */
  readonly models = new Map<string, Declaration>();
  readonly #placeholders = new Map<Declaration, string>();
  readonly #extraModels = new Set<unknown>();
  readonly #app: INestApplication;
  readonly #config: Omit<OpenAPIObject, 'paths'>;
  readonly #options: SwaggerDocumentOptions;

  constructor(
    app: INestApplication,
    config: Omit<OpenAPIObject, 'paths'>,
    options: SwaggerDocumentOptions,
  ) {
    this.#app = app;
    this.#config = config;
    this.#options = options;
    for (const model of options.extraModels ?? []) this.#extraModels.add(model);
  }

  readonly #showPlaceholders: Overlay = (stored, key, target) => {
    if (key !== KEYS.apiSchema || !modelOfClass(target)) return stored;
    const declared = (stored as Data[] | undefined)?.at(-1)?.name ?? (target as Declaration).name;
    const name = remember(
      this.#placeholders,
      target as Declaration,
      () => `${declared as string}~${this.#placeholders.size}`,
    );
    this.models.set(name, target as Declaration);
    return [{ name }];
  };

  /** Marks each operation with its route, and hides the parameters that we document. */
  #showRoutes(): Overlay {
    let controller: Declaration;
    let route: Route | undefined;
    let isReadingRoute = false;
    return (stored, key, target, property) => {
      if (isReadingRoute) return stored;
      switch (key) {
        // Nest asks this first of a controller, and the next first of a handler.
        case KEYS.apiExcludeController:
          controller = target as Declaration;
          return stored;
        case KEYS.apiExtension:
          if (reflect.getMetadata(KEYS.method, target) === undefined) return stored;
          isReadingRoute = true;
          route = routeOf(this.#app, controller, target as Declaration);
          isReadingRoute = false;
          return { ...(stored as Data), [ROUTE]: this.routes.push(route) - 1 };
        case KEYS.parameterTypes:
          if (
            (target.constructor as Declaration) !== controller ||
            property !== route?.handler.name
          )
            return stored;
          return (stored as unknown[] | undefined)?.map((recorded, index) =>
            route!.arguments.some((each) => each.index === index && each.type) ? Object : recorded,
          );
        case KEYS.apiParameters:
          return (stored as unknown[] | undefined)?.filter((each) => !spreadModelOf(each));
        case KEYS.apiExtraModels:
          for (const model of (stored ?? []) as unknown[]) this.#extraModels.add(model);
          return stored;
        default:
          return this.#showPlaceholders(stored, key, target);
      }
    };
  }

  #keep(schemas: object | undefined): void {
    for (const [name, schema] of Object.entries(schemas ?? {}))
      if (!this.schemas.has(name)) this.schemas.set(name, schema as JsonSchema);
  }

  scanApplication(): OpenAPIObject {
    const document = withOverlay(this.#showRoutes(), () =>
      SwaggerModule.createDocument(this.#app, this.#config, this.#options),
    );
    this.#keep(document.components?.schemas);
    return document;
  }

  /** The components that were asked for, whether or not anything refers to them. */
  extraNames(): string[] {
    const names = withOverlay(this.#showPlaceholders, () =>
      [...this.#extraModels].map((model) => nameIn(getSchemaPath(followLazy(model) as Type))!),
    );
    return [...names, ...Object.keys(this.#config.components?.schemas ?? {})];
  }

  /** What Nest makes of `@ApiProperty(options)`. */
  propertySchema(options: Data, owner: string): JsonSchema {
    // Nest's messages name the class.
    // oxlint-disable-next-line typescript/no-extraneous-class -- its property is declared below
    const holder = Object.defineProperty(class {}, 'name', { value: `${owner} ` });
    ApiProperty(options)(holder.prototype, 'value');
    const { openapi, info } = this.#config;
    // No module is that class, so no route is scanned.
    const only = { ...this.#options, include: [holder], extraModels: [holder] };
    const { components } = withOverlay(this.#showPlaceholders, () =>
      SwaggerModule.createDocument(this.#app, { openapi: openapi ?? '3.0.0', info }, only),
    );
    const { [holder.name]: own, ...others } = components!.schemas as Record<string, JsonSchema>;
    this.#keep(others);
    return (own!.properties as Record<string, JsonSchema>).value!;
  }
}
