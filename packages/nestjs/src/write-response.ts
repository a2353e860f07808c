import { MappingError, toMapAsync, type TypeLike } from '@mapwright/core';
import { isBinary, KEEPS_CLASSES, notingWritten, writeInstances } from '@mapwright/core/running';
import { isObject, isPlainObject } from '@mapwright/core/values';
import { throwUnlessAboutData } from './bad-request.ts';
import type { CallOptions } from './options.ts';
import { isStream, writeEach } from './streams.ts';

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
    ? toMapAsync(value, { ...forNest, as: type }).then(notingWritten)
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

/** A gateway answers with its data alone, or with `{ event, data }`. */
export function writeMessage(
  message: unknown,
  type: TypeLike | undefined,
  options: CallOptions,
): Promise<unknown> {
  const isEvent = isPlainObject(message) && 'event' in message && 'data' in message;
  return (isEvent && type ? writeEvent : writeResponse)(message, type, options);
}
