import type { Converter, ModelNode } from '../contracts/nodes.ts';
import { runModel } from '../engines/interpreter/run-model.ts';
import { linkModel } from '../engines/link.ts';
import { run } from '../runtime/outcome.ts';
import type { Data } from '../values/records.ts';
import { beginCall } from './begin-call.ts';
import { valueOf } from './results.ts';
import { routesFor } from './routes.ts';

/** Maps a source into an instance that exists already, as a mapping constructor must. */
export function mapInto(instance: object, source: unknown, type: unknown): unknown {
  const call = beginCall(undefined);
  const program = linkModel(routesFor(undefined).in.planner.root(type) as ModelNode);
  const convert: Converter = (value, depth) =>
    runModel(program, value, depth, call, instance as Data);
  return valueOf(run(convert, source, call), call, 'map to', type);
}
