import { findModels } from '../access/find-models.ts';
import { notingWritten } from '../access/written-outputs.ts';
import type { MapOptions } from '../contracts/call-options.ts';
import type { Variant } from '../contracts/call.ts';
import { Halt } from '../issues/halt.ts';
import { modelOfInstance } from '../model/class-models.ts';
import { errorOf } from '../runtime/outcome.ts';
import { foreignClassOf } from '../types/foreign.ts';
import { type Data, defineKey } from '../values/records.ts';
import { beginCall } from './begin-call.ts';
import { toMapAsync } from './map-async.ts';
import { routesFor } from './routes.ts';

/** An instance of a model, or an array of nothing else. */
function isInstances(value: Data): boolean {
  if (!Array.isArray(value)) return !!modelOfInstance(value);
  return value.length > 0 && value.every((item) => modelOfInstance(item));
}

/** The variant by which a call with these options writes. It throws if one of them is wrong. */
export function variantFor(options: MapOptions): Variant {
  beginCall(options);
  return routesFor(options).out.planner.variant;
}

/** Another serializer is to follow, and writes the classes that its library has annotated, with all that they hold. */
export const LEAVES_FOREIGN = Symbol.for('mapwright.leavesForeign');

/** Writes the instances of models wherever in a value they are, and leaves the rest as it is. */
export async function writeInstances(value: unknown, options: MapOptions): Promise<unknown> {
  const { variant } = routesFor(options).out.planner;
  const isModel =
    LEAVES_FOREIGN in options
      ? (each: Data): boolean => isInstances(each) || !!foreignClassOf(each)
      : isInstances;
  const found = findModels(value, { variant, isModel, keepsClasses: true });
  if (found instanceof Halt) throw errorOf(found, beginCall(options), 'Cannot write the response');
  for (const { holder, key } of found.slots) {
    if (isModel === isInstances || isInstances(holder[key] as Data))
      defineKey(holder, key, notingWritten(await toMapAsync(holder[key], options)));
  }
  return found.root.value;
}
