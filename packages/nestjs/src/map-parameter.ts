import {
  defineMapping,
  type InstanceOptions,
  type Issue,
  mapAsync,
  MappingError,
  patchAsync,
  type TypeLike,
} from '@mapwright/core';
import { describeType, modelOfInstance } from '@mapwright/core/describing';
import { issueAt } from '@mapwright/core/running';
import { type Data, remember } from '@mapwright/core/values';
import { asForm, formUnder } from './form-keys.ts';
import { withSourceNames } from './graphql/source-names.ts';
import type { CallOptions } from './options.ts';

export interface Parameter {
  readonly type: TypeLike;
  /** The name in `@Query('name')`. */
  readonly key: string | undefined;
  readonly required: boolean;
  /** The whole query or form that the value is from, as a parser left it. */
  readonly form?: unknown;
  readonly isGraphQl?: boolean;
}

const REQUIRED = new WeakMap<object, TypeLike>();
const OPTIONAL = new WeakMap<object, TypeLike>();
const AS_SENT = /* @__PURE__ */ defineMapping({ fields: { parameter: {} } });

/** As the one field of a model, a parameter treats absent, blank and null as any field does. */
function holderOf({ type, required }: Parameter): TypeLike {
  return remember(required ? REQUIRED : OPTIONAL, type, () =>
    defineMapping({ fields: { parameter: { type, required } as never } }),
  );
}

/** The parameter's value, in a holder. Where keys must be nested, one of the two is a form. */
function sourceOf(value: unknown, { type, key, form }: Parameter): object {
  if (!form) return { parameter: value };
  if (!key) return { parameter: asForm(value, type) };
  // Beside a scalar `user`, `user.name` is a parameter of its own.
  const nested = describeType(type).kind !== 'scalar' && formUnder(form, key, 'parameter');
  return nested || { parameter: value };
}

function relocating(error: unknown, relocate: (path: Issue['path']) => Issue['path']): never {
  if (!(error instanceof MappingError)) throw error;
  throw new MappingError(error.issues.map((issue) => issueAt(relocate(issue.path), issue)));
}

/** The paths of issues begin with the parameter's key, if it has one. */
async function converted<Result>(
  value: unknown,
  { type, key, isGraphQl }: Parameter,
  options: CallOptions,
  convert: (source: unknown) => Promise<Result>,
): Promise<Result> {
  try {
    return await (isGraphQl ? withSourceNames(value, type, options, convert) : convert(value));
  } catch (error) {
    return relocating(error, (path) => (key ? [key, ...path] : path));
  }
}

const withoutHolder = (error: unknown): never => relocating(error, (path) => path.slice(1));

/** Maps the value of a handler's parameter. */
export function mapParameter(
  value: unknown,
  parameter: Parameter,
  options: CallOptions,
): Promise<unknown> {
  return converted(value, parameter, options, (source) =>
    mapAsync(sourceOf(source, parameter), holderOf(parameter), options).then(
      (holder) => (holder as Data).parameter,
      withoutHolder,
    ),
  );
}

/** Patches an instance with the value of a handler's parameter. */
export function patchParameter<Instance extends object>(
  instance: Instance,
  value: unknown,
  parameter: Omit<Parameter, 'type'>,
  options: InstanceOptions,
): Promise<Instance> {
  const { key, form } = parameter;
  const type = (options.as ?? modelOfInstance(instance)?.target) as TypeLike;
  return converted(value, { ...parameter, type }, options, async (source) => {
    const nested = key && formUnder(form, key, 'parameter');
    if (!nested) return patchAsync(instance, form && !key ? asForm(source) : source, options);
    const holder = await mapAsync(nested, AS_SENT).catch(withoutHolder);
    return patchAsync(instance, holder.parameter, options);
  });
}
