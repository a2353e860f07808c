import type { Transformer } from '../contracts/field-options.ts';
import type { Converter, Direction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { link } from '../engines/link.ts';
import { asCallback } from '../runtime/callback-steps.ts';
import { remember } from '../values/remember.ts';
import { routesFor } from './routes.ts';

/** Converts to a type from inside a step. The options, the depth and the waiting are those of the running call. */
export function convertingTo(type: unknown, direction: Direction): Transformer {
  const byPlanner = new WeakMap<Planner, Converter>();
  const convert: Converter = (value, depth, call) => {
    if (value == null) return value;
    const { planner } = routesFor(call.options)[direction];
    return remember(byPlanner, planner, () => link(planner.root(type)))(value, depth, call);
  };
  return asCallback({ make: () => convert });
}
