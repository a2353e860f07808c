import type { Converter, Direction } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { link } from '../engines/link.ts';
import { remember } from '../values/remember.ts';
import { routesFor } from './routes.ts';

/** Converts to a type from inside a step. The options, the depth and the waiting are those of the running call. */
export function nestedConverter(type: unknown, direction: Direction): Converter {
  const byPlanner = new WeakMap<Planner, Converter>();
  return (value, depth, call) => {
    const { planner } = routesFor(call.options)[direction];
    return remember(byPlanner, planner, () => link(planner.root(type)))(value, depth, call);
  };
}
