import type { MapOptions } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import { isPlainObject, type Unchecked } from '@mapwright/core/values';
import type { ExecutionContext } from '@nestjs/common';
import { requestOf } from './request.ts';

export interface CallOptions extends MapOptions {
  /** How many list items may be waiting at once. */
  readonly concurrency?: number | undefined;
}

/** Gives the options for a request. `request` is that of HTTP or GraphQL, and undefined for a message. */
export type OptionsOfRequest<Options> = (
  context: ExecutionContext,
  request: Unchecked,
) => Options | Promise<Options>;

/** Options, or a function that gives them for each request. */
export type PerRequest<Options> = Options | OptionsOfRequest<Options>;

/** A mapping or codec is a plain object too, but keeps its definition under a symbol. */
function isType(value: object): boolean {
  return !!modelOfClass(value) || Object.getOwnPropertySymbols(value).length > 0;
}

/** A type in place of the options would be ignored, and the data would pass unchecked. */
export function requireOptions(owner: string, options: unknown): void {
  if (isPlainObject(options) && !isType(options)) return;
  throw new TypeError(`${owner} takes an object of options, not a type or any other value.`);
}

export function requirePerRequest(owner: string, options: unknown): void {
  if (typeof options !== 'function' || isType(options)) requireOptions(owner, options);
}

export async function optionsFor<Options extends object>(
  owner: string,
  given: PerRequest<Options>,
  context: ExecutionContext,
): Promise<Options> {
  if (typeof given !== 'function') return given;
  const options = await given(context, requestOf(context));
  requireOptions(owner, options);
  return options;
}
