import { type InstanceOptions, toMapAsync, type TypeLike } from '@mapwright/core';
import { defineKey, isObject } from '@mapwright/core/internal';
import { findInstances } from './find-instances.ts';
import type { CallOptions } from './options.ts';
import { isBinary, isStream, writeEach } from './streams.ts';

async function writeInstances(
  value: unknown,
  options: InstanceOptions,
  outer: readonly unknown[],
): Promise<unknown> {
  const { copy, slots } = findInstances({ value });
  for (const [holder, key] of slots) {
    const instances = holder[key];
    // `toMap` cannot see a cycle that leads through an object of another class.
    if (outer.includes(instances)) throw new TypeError('The response contains itself.');
    const written = await toMapAsync(instances, options);
    defineKey(holder, key, await writeInstances(written, options, [...outer, instances]));
  }
  return copy.value;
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
  const written: unknown = type ? await toMapAsync(value, { ...options, as: type }) : value;
  return writeInstances(written, options, []);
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
