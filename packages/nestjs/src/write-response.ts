import { MappingError, toMapAsync, type TypeLike } from '@mapwright/core';
import { modelOfInstance } from '@mapwright/core/describing';
import {
  beginCall,
  errorOf,
  findModels,
  Halt,
  isBinary,
  KEEPS_CLASSES,
  routesFor,
} from '@mapwright/core/running';
import { type Data, defineKey, isObject } from '@mapwright/core/values';
import { throwUnlessAboutData } from './bad-request.ts';
import type { CallOptions } from './options.ts';
import { isStream, writeEach } from './streams.ts';

/** An instance of a model, or an array of nothing else. */
function isInstances(value: Data): boolean {
  if (!Array.isArray(value)) return !!modelOfInstance(value);
  return value.length > 0 && value.every((item) => modelOfInstance(item));
}

async function writeInstances(value: unknown, options: CallOptions): Promise<unknown> {
  const { variant } = routesFor(options).out.planner;
  const found = findModels(value, { variant, isModel: isInstances, keepsClasses: true });
  if (found instanceof Halt) throw errorOf(found, beginCall(options), 'Cannot write the response');
  for (const { holder, key } of found.slots)
    defineKey(holder, key, await toMapAsync(holder[key], options));
  return found.root.value;
}

function explained(error: unknown): never {
  if (!(error instanceof MappingError)) throw error;
  throwUnlessAboutData(error);
  if (error.issues[0]?.code !== 'cycle') throw error;
  throw new TypeError('The response contains itself.', { cause: error });
}

/** Writes what a handler gave: by `type` if there is one, and any other instance by its own class. */
export async function writeResponse(
  value: unknown,
  type: TypeLike | undefined,
  options: CallOptions,
): Promise<unknown> {
  if (value == null || (isObject(value) && isBinary(value))) return value;
  if (isObject(value) && isStream(value))
    return writeEach(value, (item) => writeResponse(item, type, options));
  const forNest = { ...options, [KEEPS_CLASSES]: true };
  const written = type
    ? toMapAsync(value, { ...forNest, as: type })
    : writeInstances(value, forNest);
  return written.catch(explained);
}

/** The type of a route with server-sent events is that of their `data`. */
export async function writeEvent(
  event: unknown,
  type: TypeLike | undefined,
  options: CallOptions,
): Promise<unknown> {
  if (!isObject(event) || !isObject(event.data)) return event;
  return { ...event, data: await writeResponse(event.data, type, options) };
}
