import type { TypeLike } from '@mapwright/core';
import { variantFor } from '@mapwright/core/running';
import { isObject, isPlainObject, sharedBetweenCopies } from '@mapwright/core/values';
import type { ExecutionContext } from '@nestjs/common';
import { runWithin } from '../current-context.ts';
import type { CallOptions } from '../options.ts';
import { resolverArguments } from '../request.ts';
import { isStream, writeEach } from '../streams.ts';
import { type Sight, viewBehind, viewOf } from './view.ts';

interface Field {
  readonly args?: readonly unknown[];
  resolve?: (parent: unknown, ...others: unknown[]) => unknown;
}

interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, Field> }>;
}

const guarded = sharedBetweenCopies('nestjsGuardedSchemas', new WeakSet<Schema>());

/** Nest runs no interceptor for a field resolver by default, so its result is shown as its parent is. */
function guardFields(schema: Schema): void {
  if (guarded.has(schema)) return;
  guarded.add(schema);
  const fields = Object.entries(schema.getTypeMap())
    // The types of introspection are shared by all schemas.
    .flatMap(([name, type]) =>
      name.startsWith('__') ? [] : Object.entries(type.getFields?.() ?? {}),
    );
  for (const [name, field] of fields) {
    const { resolve } = field;
    if (!resolve) continue;
    field.resolve = (parent, ...others): unknown => {
      const view = viewBehind(parent);
      if (!view) return resolve(parent, ...others);
      if (view.withholds(name)) return null;
      const run = (): unknown => resolve(parent, ...others);
      // Pipes do run for its arguments.
      return view.inner(name, field.args?.length ? runWithin(view.sight.context, run) : run());
    };
  }
}

/** An event is the field's value under the field's name, or else is for the subscription's `resolve`. */
function viewOfEvent(event: unknown, name: string, sight: Sight): unknown {
  if (!sight.type || !isPlainObject(event) || !(name in event)) return viewOf(event, sight);
  const untyped = { ...sight, type: undefined, isClosed: false };
  return viewOf({ ...event, [name]: viewOf(event[name], sight) }, untyped);
}

/** What a resolver gave, or each event of a subscription, without what the call may not see. */
export function showResult(
  context: ExecutionContext,
  value: unknown,
  type: TypeLike | undefined,
  options: CallOptions,
): unknown {
  const info = resolverArguments(context).info as { schema: Schema; fieldName: string };
  guardFields(info.schema);
  const ofField = viewBehind(context.getArgByIndex(0))?.typeOf(info.fieldName);
  const variant = variantFor(options);
  const sight = { context, options, variant, type: type ?? ofField, isClosed: !!type };
  return isObject(value) && isStream(value)
    ? writeEach(value, async (event) => viewOfEvent(event, info.fieldName, sight))
    : viewOf(value, sight);
}
