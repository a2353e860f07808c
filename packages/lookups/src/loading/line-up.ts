import { InvalidValue } from '@mapwright/core';
import { isMap, kindOf } from '@mapwright/core/values';
import { type Identity, identityOf } from './key-identity.ts';

export interface Request {
  readonly id: Identity;
  readonly value: unknown;
}

/** An `InvalidValue` keeps its text in the issue. So it holds counts and kinds, never a key. */
function misfit(fault: string): InvalidValue {
  return new InvalidValue(`the batch function ${fault}`);
}

function fromMap(requests: readonly Request[], results: Map<unknown, unknown>): unknown[] {
  const byId = new Map<Identity, unknown>(requests.map(({ id }) => [id, undefined]));
  for (const [key, result] of results) {
    const id = identityOf(key, 'batched');
    // Most likely "7" for 7, from a database driver. Every key would then seem to be unknown.
    if (!byId.has(id))
      throw misfit(`returned a Map with a key (${kindOf(key)}) that it was not asked for`);
    byId.set(id, result);
  }
  return [...byId.values()];
}

/** One result for each request, from what the batch function returned when it was given `sent`. */
export function lineUp(
  requests: readonly Request[],
  sent: readonly unknown[],
  results: unknown,
): unknown[] {
  if (isMap(results)) return fromMap(requests, results);
  if (!Array.isArray(results))
    throw misfit(`must return an array or a Map, but returned ${kindOf(results)}`);
  const cure = 'return one for each key, in the order given, or a Map by key';
  if (results.length !== requests.length)
    throw misfit(`returned ${results.length} result(s) for ${requests.length} key(s); ${cure}`);
  if (sent.some((value, at) => !Object.is(value, requests[at]?.value)))
    throw misfit(`reordered its keys, so its results are in doubt; ${cure}`);
  // A hole at the end would make dataloader refuse the array.
  return Array.from(results);
}
