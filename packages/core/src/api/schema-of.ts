import type { ConcurrencyOptions, MapOptions, Unchecked } from '../contracts/call-options.ts';
import type { Side } from '../contracts/call.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import { type Boxed, Halt } from '../issues/halt.ts';
import type { Issue } from '../issues/issue.ts';
import { issuesOf } from '../runtime/outcome.ts';
import { jsonSchemaOf } from '../schema/json-schema-of.ts';
import { beginCall } from './begin-call.ts';
import { converterForInstance } from './instance-type.ts';
import { plannedVariant, routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';

type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] };

type Describe = (options: {
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | (string & {});
}) => JsonSchema;

/** A Standard Schema and a Standard JSON Schema in one. */
export interface Schema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Gives a promise only if a callback of the model did. */
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>;
    readonly jsonSchema: { readonly input: Describe; readonly output: Describe };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The options of `schemaOf`. */
export interface SchemaOptions extends MapOptions, ConcurrencyOptions {
  /** `'out'` gives a schema for responses, whose `validate` is `toMap`. */
  readonly direction?: 'in' | 'out' | undefined;
  /** `'instance'` has `jsonSchema.output` describe what `validate` returns, in place of what `toMap` writes. */
  readonly output?: 'instance' | undefined;
}

/**
 * A type as a Standard Schema, for any framework that takes one. `validate` maps. `jsonSchema.input`
 * describes the source, and `jsonSchema.output` what `toMap` writes.
 *
 * @example
 * app.post('/orders', sValidator('json', schemaOf(Order)), handler);
 * schemaOf(Order)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
 */
export function schemaOf<const T extends TypeLike>(
  type: T,
  options: SchemaOptions & { readonly direction: 'out' },
): Schema<Infer<T>, Unchecked>;
export function schemaOf<const T extends TypeLike>(
  type: T,
  options?: SchemaOptions,
): Schema<Unchecked, Infer<T>>;
export function schemaOf(type: TypeLike, options: SchemaOptions = {}): Schema<unknown, unknown> {
  const { direction = 'in', output } = options;
  if (output !== undefined && output !== 'instance')
    throw new TypeError("The option output must be 'instance'.");
  if (direction !== 'in' && direction !== 'out')
    throw new TypeError("The option direction must be 'in' or 'out'.");
  const call = beginCall({ ...options });
  const validated = ([result]: Boxed): Validated<unknown> =>
    result instanceof Halt ? { issues: issuesOf(result, call) } : { value: result };
  const describe =
    (side: Side | 'instance'): Describe =>
    (request) =>
      jsonSchemaOf(
        type,
        side,
        plannedVariant(type, call.options, side === 'out' ? 'out' : 'in'),
        request?.target,
      );
  return {
    '~standard': {
      version: 1,
      vendor: 'mapwright',
      validate(value) {
        const routes = routesFor(call.options);
        const convert =
          direction === 'in'
            ? routes.in.converter(type)
            : converterForInstance(routes.out, value, type);
        const outcome = runAsync(convert, value, call);
        return outcome instanceof Promise ? outcome.then(validated) : validated(outcome);
      },
      jsonSchema: {
        input: describe(direction),
        output: describe((direction === 'in' && output) || 'out'),
      },
    },
  };
}
