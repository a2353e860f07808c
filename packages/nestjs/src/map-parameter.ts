import { defineMapping, type Issue, mapAsync, MappingError, type TypeLike } from '@mapwright/core';
import { issueAt } from '@mapwright/core/running';
import { remember } from '@mapwright/core/values';
import type { CallOptions } from './options.ts';

export interface Parameter {
  readonly type: TypeLike;
  /** The name in `@Query('name')`. */
  readonly key: string | undefined;
  readonly required: boolean;
}

const REQUIRED = new WeakMap<object, TypeLike>();
const OPTIONAL = new WeakMap<object, TypeLike>();

/** As the one field of a model, a parameter treats absent, blank and null as any field does. */
function holderOf({ type, required }: Parameter): TypeLike {
  return remember(required ? REQUIRED : OPTIONAL, type, () =>
    defineMapping({ fields: { parameter: { type, required } as never } }),
  );
}

function relocated(issue: Issue, key: string | undefined): Issue {
  const inner = issue.path.slice(1);
  return issueAt(key ? [key, ...inner] : inner, issue);
}

/** Maps the value of a handler's parameter. The paths of issues begin with its key, if it has one. */
export async function mapParameter(
  value: unknown,
  parameter: Parameter,
  options: CallOptions,
): Promise<unknown> {
  try {
    const holder = await mapAsync({ parameter: value }, holderOf(parameter), options);
    return (holder as { parameter?: unknown }).parameter;
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    throw new MappingError(error.issues.map((issue) => relocated(issue, parameter.key)));
  }
}
